/** Routes, from pairs, tables and tracks. */
@NullMarked
package org.hoseplan.scenario.route;

import org.jspecify.annotations.NullMarked;
