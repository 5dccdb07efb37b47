/** E-DIVBAR: backpressure with a bias towards short paths. */
@NullMarked
package org.hoplab.routing.edivbar;

import org.jspecify.annotations.NullMarked;
