/** Holds a solution against limits: those of water itself, of equipment, of rules and of stores. */
@NullMarked
package org.hoseplan.assessment.check;

import org.jspecify.annotations.NullMarked;
