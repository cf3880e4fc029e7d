/** What a solution means: loss breakdown, checks, advice and ranking. */
@NullMarked
package org.hoseplan.assessment;

import org.jspecify.annotations.NullMarked;
