/** Nodes in a circle around a centre. */
@NullMarked
package org.hoplab.topology.star;

import org.jspecify.annotations.NullMarked;
