/** What the radio channels share: thresholds, fading, barriers and the reception rule. */
@Export
@NullMarked
@Version("0.1.0")
package org.hoplab.channel.radiocore;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
