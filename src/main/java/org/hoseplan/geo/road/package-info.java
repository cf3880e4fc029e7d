/** What lies on the ground, and the shortest way along it. */
@NullMarked
package org.hoseplan.geo.road;

import org.jspecify.annotations.NullMarked;
