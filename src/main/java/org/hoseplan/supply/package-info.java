/** Relay placement, tanker shuttles and water budgets. */
@NullMarked
package org.hoseplan.supply;

import org.jspecify.annotations.NullMarked;
