package org.hoplab.routing.pathcore;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hoplab.api.link.Links;
import org.hoplab.api.link.Message;
import org.hoplab.api.routing.Demand;

/** What one protocol adds to the exchange of paths at one node: the values of its links, and how flows use paths. */
public interface Criterion {

    /** The present, positive value of each link that can be used. */
    Links links();

    /** The hops that a data packet names. With none, only the next hop of a route is shown. */
    default int routingField() {
        return 0;
    }

    /** Whether it answers flows itself. If not, each is admitted. */
    default boolean controlsAdmission() {
        return false;
    }

    /** Answers a flow, given the paths of a settled table, the best first. Returns false to be asked again later. */
    default boolean answer(Demand flow, List<HopPath> paths) {
        flow.admit();
        return true;
    }

    /** Makes what steers a flow that starts here. */
    default Steering steer(Demand flow) {
        return (packet, held, best) -> true;
    }

    /** A flow that started here has ended, or has found no route in time. */
    default void ended(Demand flow) {}

    /** Called a few times a second, with the links that are in force. */
    default void checked(Links inForce) {}

    /** An advertisement of this size has been heard. */
    default void advertised(int bytes) {}

    /** A message has come that the criterion of a neighbour sent itself. */
    default void received(int neighbour, Message message) {}

    /** The MAC has given up such a message. */
    default void undelivered(int neighbour, Message message) {}

    /** What it has counted, for the result. */
    default Map<String, Double> figures() {
        return Map.of();
    }

    /** What the neighbours need to know to value their links. It is advertised whenever it changes. */
    default Optional<Message> note() {
        return Optional.empty();
    }

    /** A neighbour's note has come. Returns whether it was news. */
    default boolean noted(int neighbour, Message note) {
        return false;
    }
}
