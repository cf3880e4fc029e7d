/** Verdicts on the hydrants of an inspection. */
@NullMarked
package org.hoseplan.assessment.inspection;

import org.jspecify.annotations.NullMarked;
