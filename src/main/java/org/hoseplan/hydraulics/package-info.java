/** Pure formulas in SI units: friction, fittings, pumps, nozzles and jets. */
@NullMarked
package org.hoseplan.hydraulics;

import org.jspecify.annotations.NullMarked;
