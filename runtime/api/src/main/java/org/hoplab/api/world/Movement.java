package org.hoplab.api.world;

import java.util.Collections;
import java.util.Iterator;
import java.util.function.IntFunction;

/**
 * The way of every node through a run.
 *
 * @param topology the nodes, at their positions of time 0
 * @param topSpeed in metres a second, which no node exceeds; infinite if one jumps
 * @param paths a node's waypoints in order of time, the same at every call. From its starting position it goes straight
 *     from each to the next, and stays at the last.
 */
public record Movement(Topology topology, double topSpeed, IntFunction<Iterator<Waypoint>> paths) {
    /** Where a node is at a time. */
    public record Waypoint(long time, Position position) {}

    public static Movement none(Topology topology) {
        return new Movement(topology, 0, node -> Collections.emptyIterator());
    }
}
