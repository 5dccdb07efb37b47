/** The layers under routing: channels, which say who hears a frame, and MACs, which say when it is sent. */
@Export
@NullMarked
@Version("1.1.0")
package org.hoplab.api.link;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
