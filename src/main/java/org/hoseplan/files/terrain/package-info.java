/** Files of heights: SRTM tiles, ESRI grids, XYZ and GeoTIFF. */
@NullMarked
package org.hoseplan.files.terrain;

import org.jspecify.annotations.NullMarked;
