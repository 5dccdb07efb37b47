/** The parts of finding routes on demand, and of waiting for them. */
@Export
@NullMarked
@Version("0.1.0")
package org.hoplab.routing.discoverycore;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
