/** Counts the packets that come back to a node. */
@NullMarked
package org.hoplab.observer.loops;

import org.jspecify.annotations.NullMarked;
