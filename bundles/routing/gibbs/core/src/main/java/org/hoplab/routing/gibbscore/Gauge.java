package org.hoplab.routing.gibbscore;

import java.util.OptionalDouble;
import org.hoplab.api.link.Packet;
import org.hoplab.routing.gibbscore.Messages.Query;

/** The network program of section IV: how a node comes by a flow's repercussion delay. */
interface Gauge {
    double MILLISECONDS = 1000;

    default void arrived(Packet packet) {}

    /** A neighbour has taken the packet, which the MAC had had since {@code sentAt}. */
    default void departed(Packet packet, int neighbour, long sentAt) {}

    /** A query passes on its way out. */
    default void asked(Query query) {}

    /** How long the destination keeps a query, so that the nodes can measure. */
    default long duration(Query query) {
        return 0;
    }

    /** (3) at this node, when the query comes back; empty if it is not known. */
    OptionalDouble repercussion(Query query);
}
