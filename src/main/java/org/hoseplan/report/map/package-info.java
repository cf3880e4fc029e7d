/** Maps: the backdrop, a plan on it, and the overview of many sites. */
@NullMarked
package org.hoseplan.report.map;

import org.jspecify.annotations.NullMarked;
