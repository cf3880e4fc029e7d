/** The choices of how a report looks. */
@NullMarked
package org.hoseplan.scenario.template;

import org.jspecify.annotations.NullMarked;
