/** What each kind of step does to the water. */
@NullMarked
package org.hoseplan.model.part;

import org.jspecify.annotations.NullMarked;
