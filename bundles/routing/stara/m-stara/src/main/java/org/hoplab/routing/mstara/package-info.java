/** M-STARA: Wardrop routing that never moves away from the destination. */
@NullMarked
package org.hoplab.routing.mstara;

import org.jspecify.annotations.NullMarked;
