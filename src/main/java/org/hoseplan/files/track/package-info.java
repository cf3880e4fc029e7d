/** The positions in a GPS unit's or a map program's file. */
@NullMarked
package org.hoseplan.files.track;

import org.jspecify.annotations.NullMarked;
