/** Bytes into plain values that know their place, and the faults found in them. */
@NullMarked
package org.hoseplan.files;

import org.jspecify.annotations.NullMarked;
