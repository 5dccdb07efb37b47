/** Proactive routing by advertised paths, for any weight of a path. */
@Export
@NullMarked
@Version("0.2.0")
package org.hoplab.routing.pathcore;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
