/** Reads a department's flow tests. */
@NullMarked
package org.hoseplan.scenario.trial;

import org.jspecify.annotations.NullMarked;
