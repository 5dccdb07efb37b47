/** Nodes in rows and columns. */
@NullMarked
package org.hoplab.topology.grid;

import org.jspecify.annotations.NullMarked;
