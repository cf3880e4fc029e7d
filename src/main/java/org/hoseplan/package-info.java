/** The Java interface of hoseplan. Every other package is internal and may change. */
@NullMarked
package org.hoseplan;

import org.jspecify.annotations.NullMarked;
