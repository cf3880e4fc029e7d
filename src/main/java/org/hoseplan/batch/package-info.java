/** Running many files: finding them, naming their reports and writing those safely. */
@NullMarked
package org.hoseplan.batch;

import org.jspecify.annotations.NullMarked;
