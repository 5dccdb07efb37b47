/** Sources that always have a packet to send. */
@NullMarked
package org.hoplab.traffic.saturated;

import org.jspecify.annotations.NullMarked;
