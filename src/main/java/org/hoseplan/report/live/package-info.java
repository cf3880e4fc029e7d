/** The formulas that let a workbook recalculate when its inputs are edited. */
@NullMarked
package org.hoseplan.report.live;

import org.jspecify.annotations.NullMarked;
