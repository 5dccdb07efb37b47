/**
 * Thresholds, shadowing, fading, barriers and the reception rule, for any channel that can say how much power a path
 * loses. {@link org.hoplab.channel.radiocore.Radio} is the way in. This package is a supported API.
 */
@NullMarked
@Version("1.0.0")
package org.hoplab.channel.radiocore;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
