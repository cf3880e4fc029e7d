/** What a plan says about the way of a line: its profile, its places and the cards of its crews. */
@NullMarked
package org.hoseplan.report.route;

import org.jspecify.annotations.NullMarked;
