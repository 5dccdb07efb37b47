/** Log-distance propagation. */
@NullMarked
package org.hoplab.channel.logdistance;

import org.jspecify.annotations.NullMarked;
