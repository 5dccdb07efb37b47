/** A-STARA: Wardrop routing with a budget of extra hops. */
@NullMarked
package org.hoplab.routing.astara;

import org.jspecify.annotations.NullMarked;
