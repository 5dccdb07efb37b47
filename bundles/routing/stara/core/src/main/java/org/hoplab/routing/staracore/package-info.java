/** Wardrop routing: all that the STARA family shares. */
@Export
@NullMarked
@Version("0.1.0")
package org.hoplab.routing.staracore;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
