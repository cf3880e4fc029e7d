/** The report on a trial of hoses, and the catalogue entries that come of it. */
@NullMarked
package org.hoseplan.report.trial;

import org.jspecify.annotations.NullMarked;
