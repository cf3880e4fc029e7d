/** The command line. */
@NullMarked
package org.hoseplan.cli;

import org.jspecify.annotations.NullMarked;
