/** AODV: ad hoc on-demand distance vector routing. */
@NullMarked
package org.hoplab.routing.aodv;

import org.jspecify.annotations.NullMarked;
