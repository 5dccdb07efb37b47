/** Flows whose two ends answer each other, as under TCP, and their congestion control. */
@Export
@NullMarked
@Version("1.0.0")
package org.hoplab.api.transport;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
