package org.hoplab.routing.pathcore;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hoplab.api.link.Message;

/**
 * All paths of a node to one destination. It replaces the node's earlier entry.
 *
 * @param sequence the newest number of the destination that the node has heard
 * @param requested the highest number that a source has asked for, or 0
 */
record Entry(int destination, int sequence, int requested, List<HopPath> paths, int bytes) implements Message {
    static final int ADDRESS_BYTES = 2;

    /** The address, two numbers of two bytes, and the count of paths. */
    private static final int HEAD_BYTES = ADDRESS_BYTES + 5;

    /** Its lag in sequence numbers, its count of new hops, and a reference to the rest. */
    private static final int PATH_BYTES = 4;

    /** A tail that an earlier path of the entry has spelt out is only referred to. */
    static Entry of(int destination, int sequence, int requested, List<HopPath> paths) {
        int bytes = HEAD_BYTES;
        Set<Long> tails = new HashSet<>();
        for (HopPath path : paths) {
            bytes += PATH_BYTES + path.weight().bytes();
            for (HopPath tail = path; tail.hops() > 1 && tails.add(tail.label()); tail = tail.rest()) {
                bytes += ADDRESS_BYTES;
            }
        }
        return new Entry(destination, sequence, requested, paths, bytes);
    }
}
