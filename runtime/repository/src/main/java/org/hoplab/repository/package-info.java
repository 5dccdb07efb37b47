/** Writes OSGi repository indexes, and installs plugins from them. */
@Export
@NullMarked
@Version("0.2.0")
package org.hoplab.repository;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
