/** Where the nodes are, and which are near each other. */
@NullMarked
package org.hoplab.engine.space;

import org.jspecify.annotations.NullMarked;
