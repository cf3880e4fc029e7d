/** Heights over a grid, the projections that grids come in, and contours. */
@NullMarked
package org.hoseplan.geo.height;

import org.jspecify.annotations.NullMarked;
