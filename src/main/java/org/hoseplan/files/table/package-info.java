/** CSV files and workbooks as people save them. */
@NullMarked
package org.hoseplan.files.table;

import org.jspecify.annotations.NullMarked;
