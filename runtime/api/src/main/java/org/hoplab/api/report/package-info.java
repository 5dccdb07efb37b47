/** Panels that a plugin adds to a report, and the plots that they and the {@code plot} command draw. */
@Export
@NullMarked
@Version("1.0.0")
package org.hoplab.api.report;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
