/** Connected random graphs. */
@NullMarked
package org.hoplab.topology.randomgraph;

import org.jspecify.annotations.NullMarked;
