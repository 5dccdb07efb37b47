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
 * @param digest each path's hops, sequence number and weight: all that the neighbours need to read of most paths
 */
@SuppressWarnings("ArrayRecordComponent")
record Entry(int destination, int sequence, int requested, List<HopPath> paths, int size, double[] digest, int bytes)
        implements Message {
    static final int ADDRESS_BYTES = 2;

    /** The numbers of a path in the digest that come before its weight. */
    static final int BEFORE_WEIGHT = 2;

    /** The address, two numbers of two bytes, and the count of paths. */
    private static final int HEAD_BYTES = ADDRESS_BYTES + 5;

    /** Its lag in sequence numbers, its count of new hops, and a reference to the rest. */
    private static final int PATH_BYTES = 4;

    /** A path that is named by its first hops alone needs no reference. */
    private static final int REFERENCE_BYTES = 2;

    static Entry of(int destination, int sequence, int requested, List<HopPath> paths) {
        return new Entry(destination, sequence, requested, paths, paths.size(), digestOf(paths), sizeOnAir(paths));
    }

    private static double[] digestOf(List<HopPath> paths) {
        double[] digest = new double
                [paths.isEmpty()
                        ? 0
                        : paths.size() * (BEFORE_WEIGHT + paths.get(0).weight().length)];
        int at = 0;
        for (HopPath path : paths) {
            digest[at++] = path.hops();
            digest[at++] = path.sequence();
            for (double part : path.weight()) {
                digest[at++] = part;
            }
        }
        return digest;
    }

    /** A tail that an earlier path of the entry has spelt out is only referred to. */
    private static int sizeOnAir(List<HopPath> paths) {
        int bytes = HEAD_BYTES;
        Set<Long> tails = new HashSet<>();
        for (HopPath path : paths) {
            bytes += PATH_BYTES + path.weightBytes();
            if (!path.isKnownWhole()) {
                bytes += ADDRESS_BYTES * path.hopsAdvertised() - REFERENCE_BYTES;
                continue;
            }
            for (HopPath tail = path; tail.hops() > 1 && tails.add(tail.label()); tail = tail.rest()) {
                bytes += ADDRESS_BYTES;
            }
        }
        return bytes;
    }
}
