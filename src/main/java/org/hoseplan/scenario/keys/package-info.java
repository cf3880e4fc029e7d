/** The ground floor of reading: keys, their values, and variables in them. */
@NullMarked
package org.hoseplan.scenario.keys;

import org.jspecify.annotations.NullMarked;
