/** DSDV: destination-sequenced distance vector routing. */
@NullMarked
package org.hoplab.routing.dsdv;

import org.jspecify.annotations.NullMarked;
