/** Arrival processes that several traffic plugins use. */
@Export
@NullMarked
@Version("0.1.0")
package org.hoplab.traffic.arrivalscore;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
