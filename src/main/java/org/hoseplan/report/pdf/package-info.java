/** A report as a PDF/A-3b file. */
@NullMarked
package org.hoseplan.report.pdf;

import org.jspecify.annotations.NullMarked;
