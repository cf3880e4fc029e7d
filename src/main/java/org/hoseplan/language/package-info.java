/** Messages into words, in each language that is packed with the program. */
@NullMarked
package org.hoseplan.language;

import org.jspecify.annotations.NullMarked;
