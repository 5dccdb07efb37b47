/** What the 802.11 MACs share: backoff, exchanges, the anycast handshake and captures. */
@Export
@NullMarked
@Version("0.1.0")
package org.hoplab.mac.contentioncore;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
