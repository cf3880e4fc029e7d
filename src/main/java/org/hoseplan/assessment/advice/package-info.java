/** Why a system is not ok, and changes with which it is. */
@NullMarked
package org.hoseplan.assessment.advice;

import org.jspecify.annotations.NullMarked;
