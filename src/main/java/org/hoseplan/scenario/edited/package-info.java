/** A workbook that was edited and handed back, as a scenario again. */
@NullMarked
package org.hoseplan.scenario.edited;

import org.jspecify.annotations.NullMarked;
