/** DIVBAR: diversity backpressure routing. */
@NullMarked
package org.hoplab.routing.divbar;

import org.jspecify.annotations.NullMarked;
