/** Flows and pressures of a network. */
@NullMarked
package org.hoseplan.solver;

import org.jspecify.annotations.NullMarked;
