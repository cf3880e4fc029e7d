/** What flow tests show of each hose, and of the differences between them. */
@NullMarked
package org.hoseplan.assessment.trial;

import org.jspecify.annotations.NullMarked;
