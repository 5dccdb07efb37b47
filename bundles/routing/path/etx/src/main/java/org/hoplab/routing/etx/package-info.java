/** Routing by the expected transmission count. */
@NullMarked
package org.hoplab.routing.etx;

import org.jspecify.annotations.NullMarked;
