package org.hoplab.routing.staracore;

import org.hoplab.api.link.Message;
import org.jspecify.annotations.Nullable;

/**
 * What a data packet or a probe carries.
 *
 * @param field the F of section IV
 * @param hopsLeft before it is dropped
 * @param measured whether the destination is to acknowledge it
 * @param visited the nodes so far, if the variant avoids them
 */
record Header(
        int field, int hopsLeft, boolean measured, @Nullable Trail visited) implements Message {
    /** A list of nodes, the latest first. */
    record Trail(int node, int length, @Nullable Trail earlier) {}

    Header onward(int nextField, int from, boolean listed) {
        return new Header(
                nextField, hopsLeft - 1, measured, listed ? new Trail(from, listedNodes() + 1, visited) : null);
    }

    boolean hasVisited(int node) {
        for (Trail trail = visited; trail != null; trail = trail.earlier()) {
            if (trail.node() == node) {
                return true;
            }
        }
        return false;
    }

    private int listedNodes() {
        return visited == null ? 0 : visited.length();
    }

    @Override
    public int bytes() {
        return 4 + 2 * listedNodes();
    }
}
