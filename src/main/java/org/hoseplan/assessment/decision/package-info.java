/** Several hose standards over many sites: which serves them best, and how surely. */
@NullMarked
package org.hoseplan.assessment.decision;

import org.jspecify.annotations.NullMarked;
