/** OpenStreetMap extracts, as XML or PBF, into the features near some sites. */
@NullMarked
package org.hoseplan.files.osm;

import org.jspecify.annotations.NullMarked;
