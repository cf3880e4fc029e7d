/** The protocol of an inspection, and the register in its workbook. */
@NullMarked
package org.hoseplan.report.inspection;

import org.jspecify.annotations.NullMarked;
