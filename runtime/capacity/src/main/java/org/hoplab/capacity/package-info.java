/** The most traffic that any routing could carry in the slotted model. */
@Export
@NullMarked
@Version("0.1.0")
package org.hoplab.capacity;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
