/** Named types: those packed with the program, and a user's own. */
@NullMarked
package org.hoseplan.scenario.catalog;

import org.jspecify.annotations.NullMarked;
