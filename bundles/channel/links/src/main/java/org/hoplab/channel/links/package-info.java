/** A channel on which each link delivers frames with a fixed probability. */
@NullMarked
package org.hoplab.channel.links;

import org.jspecify.annotations.NullMarked;
