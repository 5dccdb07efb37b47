package org.hoplab.routing.cab;

import java.util.List;
import java.util.Map;
import org.hoplab.api.link.Links;
import org.hoplab.api.link.Message;
import org.hoplab.api.routing.Demand;
import org.hoplab.routing.pathcore.HopPath;
import org.hoplab.routing.pathcore.Steering;

/** One node's way of answering flows that ask for a bandwidth, and of remembering its answers. */
interface Admission {
    /** The bandwidth that each link has for new flows. */
    Links links();

    /** Answers a flow, given the table's paths with the best first. Returns false to be asked again later. */
    boolean answer(Demand flow, List<HopPath> paths);

    /** What steers a flow, given what would if it asked for nothing. */
    default Steering steer(Demand flow, Steering usual) {
        return usual;
    }

    default void ended(Demand flow) {}

    default void checked(Links inForce) {}

    default void received(int neighbour, Message message) {}

    default void undelivered(int neighbour, Message message) {}

    default Map<String, Double> figures() {
        return Map.of();
    }
}
