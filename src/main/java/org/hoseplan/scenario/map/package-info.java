/** A scenario's map: its files, the routes and sources that they give, and the record of both. */
@NullMarked
package org.hoseplan.scenario.map;

import org.jspecify.annotations.NullMarked;
