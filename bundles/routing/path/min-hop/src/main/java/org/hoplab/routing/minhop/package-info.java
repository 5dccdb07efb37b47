/** Routing over the fewest hops. */
@NullMarked
package org.hoplab.routing.minhop;

import org.jspecify.annotations.NullMarked;
