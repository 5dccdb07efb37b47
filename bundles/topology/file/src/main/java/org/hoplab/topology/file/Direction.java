package org.hoplab.topology.file;

/** An ordered pair of nodes. */
record Direction(int from, int to) {
    Direction reversed() {
        return new Direction(to, from);
    }
}
