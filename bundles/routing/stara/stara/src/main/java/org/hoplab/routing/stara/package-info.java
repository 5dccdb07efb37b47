/** STARA: Wardrop routing over all neighbours. */
@NullMarked
package org.hoplab.routing.stara;

import org.jspecify.annotations.NullMarked;
