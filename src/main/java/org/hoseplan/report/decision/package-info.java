/** The page on which a department chooses between hose standards. */
@NullMarked
package org.hoseplan.report.decision;

import org.jspecify.annotations.NullMarked;
