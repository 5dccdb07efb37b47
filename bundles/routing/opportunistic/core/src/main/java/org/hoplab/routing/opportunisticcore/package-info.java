/** The distance-vector machinery that the opportunistic protocols share. */
@Export
@NullMarked
@Version("0.1.0")
package org.hoplab.routing.opportunisticcore;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
