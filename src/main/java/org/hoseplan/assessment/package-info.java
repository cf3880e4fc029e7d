/** All of a scenario's systems together: their ranking, and what else a report asks of them. */
@NullMarked
package org.hoseplan.assessment;

import org.jspecify.annotations.NullMarked;
