/** Routing by the expected transmission time. */
@NullMarked
package org.hoplab.routing.ett;

import org.jspecify.annotations.NullMarked;
