/** The data files packed with the program. */
@NullMarked
package org.hoseplan.resources;

import org.jspecify.annotations.NullMarked;
