/** Results as JSON. */
@NullMarked
package org.hoseplan.report.json;

import org.jspecify.annotations.NullMarked;
