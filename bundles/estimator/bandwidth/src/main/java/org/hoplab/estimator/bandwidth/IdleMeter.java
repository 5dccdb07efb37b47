package org.hoplab.estimator.bandwidth;

import java.util.ArrayDeque;
import java.util.Deque;
import org.hoplab.api.routing.Node;

/** The part of the recent past in which a node sensed the medium idle. */
final class IdleMeter {
    /** A saturated link is still a link. */
    private static final double LEAST = 0.001;

    private record Reading(long at, long busyTime) {}

    private final Node node;
    private final long window;
    private final Deque<Reading> readings = new ArrayDeque<>();
    private Reading base;

    IdleMeter(Node node, long window) {
        this.node = node;
        this.window = window;
        base = new Reading(node.now(), node.air().busyTime());
    }

    /** Measures from the last earlier reading that is a whole window old, or from the start. */
    double read() {
        Reading latest = new Reading(node.now(), node.air().busyTime());
        while (!readings.isEmpty() && readings.getFirst().at() <= latest.at() - window) {
            base = readings.removeFirst();
        }
        readings.addLast(latest);
        double busy = (double) (latest.busyTime() - base.busyTime()) / (double) Math.max(1, latest.at() - base.at());
        return Math.max(LEAST, 1 - busy);
    }
}
