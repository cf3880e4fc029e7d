/** What a map gives a plan: sources, routes with their heights, and a backdrop. */
@NullMarked
package org.hoseplan.model.map;

import org.jspecify.annotations.NullMarked;
