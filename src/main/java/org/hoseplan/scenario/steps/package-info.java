/** The kinds of step. Each has its keys and its reader in one file. */
@NullMarked
package org.hoseplan.scenario.steps;

import org.jspecify.annotations.NullMarked;
