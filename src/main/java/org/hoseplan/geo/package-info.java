/** Positions on the earth. No files and no hoses. */
@NullMarked
package org.hoseplan.geo;

import org.jspecify.annotations.NullMarked;
