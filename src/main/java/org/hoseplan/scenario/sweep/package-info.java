/** One system as written into many, by its variables. */
@NullMarked
package org.hoseplan.scenario.sweep;

import org.jspecify.annotations.NullMarked;
