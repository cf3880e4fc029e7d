/** Quantities: parse, convert, print. */
@NullMarked
package org.hoseplan.units;

import org.jspecify.annotations.NullMarked;
