/** Reads an inspection and its register of tests. */
@NullMarked
package org.hoseplan.scenario.inspection;

import org.jspecify.annotations.NullMarked;
