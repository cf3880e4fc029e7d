/** Pictures made of lines and text: charts, the schematic and the route sketch. */
@NullMarked
package org.hoseplan.report.drawing;

import org.jspecify.annotations.NullMarked;
