/** What the nodes' radios consume, and when they run out. */
@Export
@NullMarked
@Version("1.0.0")
package org.hoplab.api.energy;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
