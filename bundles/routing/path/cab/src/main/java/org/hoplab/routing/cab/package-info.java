/** CAB: hop-by-hop routing over the widest path, with admission control. */
@NullMarked
package org.hoplab.routing.cab;

import org.jspecify.annotations.NullMarked;
