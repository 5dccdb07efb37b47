/** Routing by best response to repercussion delays. */
@NullMarked
package org.hoplab.routing.bestresponse;

import org.jspecify.annotations.NullMarked;
