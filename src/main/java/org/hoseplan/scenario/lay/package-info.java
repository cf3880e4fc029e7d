/** Lays of steps into one system. */
@NullMarked
package org.hoseplan.scenario.lay;

import org.jspecify.annotations.NullMarked;
