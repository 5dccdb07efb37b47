/** IEEE 802.11a, g and n. */
@NullMarked
package org.hoplab.mac.wifi;

import org.jspecify.annotations.NullMarked;
