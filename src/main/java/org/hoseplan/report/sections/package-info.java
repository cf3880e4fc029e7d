/** The sections of a report, each made from an evaluation. */
@NullMarked
package org.hoseplan.report.sections;

import org.jspecify.annotations.NullMarked;
