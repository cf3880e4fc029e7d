/** Valid hose systems, as graphs of immutable records in SI. Nothing here knows files or pages. */
@NullMarked
package org.hoseplan.model;

import org.jspecify.annotations.NullMarked;
