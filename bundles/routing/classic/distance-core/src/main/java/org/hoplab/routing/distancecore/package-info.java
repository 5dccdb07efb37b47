/** Hop distances by destination-sequenced distance vectors. */
@Export
@NullMarked
@Version("0.1.0")
package org.hoplab.routing.distancecore;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
