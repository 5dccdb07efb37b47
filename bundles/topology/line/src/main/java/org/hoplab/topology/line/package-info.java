/** Nodes in a line. */
@NullMarked
package org.hoplab.topology.line;

import org.jspecify.annotations.NullMarked;
