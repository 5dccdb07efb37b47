package org.hoplab.topology.file;

import java.util.OptionalDouble;
import org.hoplab.api.world.Link;

/** An ordered pair of nodes. */
record Direction(int from, int to) {
    Direction reversed() {
        return new Direction(to, from);
    }

    Link link(double delivery, OptionalDouble bandwidth) {
        return new Link(from, to, delivery, bandwidth);
    }
}
