/** Scenarios, catalogues, routes and templates into the model, with diagnostics. */
@NullMarked
package org.hoseplan.scenario;

import org.jspecify.annotations.NullMarked;
