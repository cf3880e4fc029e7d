/** Immutable records of a valid hose system, in SI units. */
@NullMarked
package org.hoseplan.model;

import org.jspecify.annotations.NullMarked;
