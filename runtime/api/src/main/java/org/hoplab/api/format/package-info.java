/** File formats: what reads networks and movement traces from users' files. */
@Export
@NullMarked
@Version("1.0.0")
package org.hoplab.api.format;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
