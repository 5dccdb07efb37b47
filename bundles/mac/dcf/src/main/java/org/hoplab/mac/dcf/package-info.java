/** IEEE 802.11b with the distributed coordination function. */
@NullMarked
package org.hoplab.mac.dcf;

import org.jspecify.annotations.NullMarked;
