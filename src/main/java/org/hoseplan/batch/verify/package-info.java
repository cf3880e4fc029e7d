/** Holds a stored report against a fresh calculation from its attachments. */
@NullMarked
package org.hoseplan.batch.verify;

import org.jspecify.annotations.NullMarked;
