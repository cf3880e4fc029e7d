/** A report as an Excel workbook. */
@NullMarked
package org.hoseplan.report.excel;

import org.jspecify.annotations.NullMarked;
