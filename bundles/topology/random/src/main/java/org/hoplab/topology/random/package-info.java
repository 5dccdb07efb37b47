/** Nodes scattered over a rectangle. */
@NullMarked
package org.hoplab.topology.random;

import org.jspecify.annotations.NullMarked;
