/** Solved systems for other programs: EPANET and GPS units. */
@NullMarked
package org.hoseplan.report.export;

import org.jspecify.annotations.NullMarked;
