/** YAML as people type it. */
@NullMarked
package org.hoseplan.files.yaml;

import org.jspecify.annotations.NullMarked;
