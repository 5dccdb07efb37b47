/** Queue disciplines: plugins that decide which of a node's packets go first, and which are dropped. */
@Export
@NullMarked
@Version("1.0.0")
package org.hoplab.api.queue;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
