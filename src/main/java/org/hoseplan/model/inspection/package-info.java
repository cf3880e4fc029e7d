/** A register of hydrant tests, as it was read. */
@NullMarked
package org.hoseplan.model.inspection;

import org.jspecify.annotations.NullMarked;
