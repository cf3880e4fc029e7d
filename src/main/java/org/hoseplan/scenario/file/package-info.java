/** Files as people save them: one reader for text, one for YAML and one for tables. */
@NullMarked
package org.hoseplan.scenario.file;

import org.jspecify.annotations.NullMarked;
