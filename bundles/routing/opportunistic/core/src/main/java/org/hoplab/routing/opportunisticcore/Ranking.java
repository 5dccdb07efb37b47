package org.hoplab.routing.opportunisticcore;

import java.util.List;

/** What sets one opportunistic protocol apart from another: how a node works out its costs and its candidates. */
@FunctionalInterface
public interface Ranking {
    /**
     * What a node knows of one destination.
     *
     * @param relays the neighbours that advertise it, cheapest first; never empty
     * @param backlog the packets for it in this node's queue, averaged over the last cycle
     */
    record Outlook(int destination, List<Relay> relays, double backlog) {}

    /** The cost that the node advertises, and who may take its packets. */
    record Rank(double cost, Candidates candidates) {}

    /** A rank for each outlook, in the same order. */
    List<Rank> rank(List<Outlook> outlooks, Selection selection);

    /** Whether costs move only with the links. Those that follow the queues must be free to rise and to turn away. */
    default boolean isSteady() {
        return false;
    }
}
