/** The verdict on one system, with its doubts and notices. */
@NullMarked
package org.hoseplan.assessment.verdict;

import org.jspecify.annotations.NullMarked;
