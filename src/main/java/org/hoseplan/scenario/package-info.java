/** A scenario file as a whole into a request. */
@NullMarked
package org.hoseplan.scenario;

import org.jspecify.annotations.NullMarked;
