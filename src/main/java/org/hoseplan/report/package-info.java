/** What a report says, in no file format: sections, tables, charts, drawings and wording. */
@NullMarked
package org.hoseplan.report;

import org.jspecify.annotations.NullMarked;
