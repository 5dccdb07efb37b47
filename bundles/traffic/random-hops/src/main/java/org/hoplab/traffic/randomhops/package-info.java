/** Flows between random nodes a given number of hops apart. */
@NullMarked
package org.hoplab.traffic.randomhops;

import org.jspecify.annotations.NullMarked;
