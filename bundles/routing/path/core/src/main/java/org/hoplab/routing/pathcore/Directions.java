package org.hoplab.routing.pathcore;

import org.hoplab.api.link.Message;

/** The part of a data packet's header that says where it is to go. */
sealed interface Directions extends Message permits RoutingField, SourceRoute {
    /** The receiver. */
    int next();

    /** The hops after the receiver. */
    int hopsLeft();
}
