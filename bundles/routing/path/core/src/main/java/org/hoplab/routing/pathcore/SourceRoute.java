package org.hoplab.routing.pathcore;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A packet's whole way, behind it and ahead.
 *
 * @param nodes from the source to the destination; it is not changed
 * @param receiver the place in it of the node that the packet is sent to
 */
@SuppressWarnings("ArrayRecordComponent")
record SourceRoute(int[] nodes, int receiver) implements Directions {
    static SourceRoute from(int source, HopPath path) {
        return new SourceRoute(new int[] {source}, 0).continuedBy(path);
    }

    /** As the receiver sends it on. */
    SourceRoute advanced() {
        return new SourceRoute(nodes, receiver + 1);
    }

    /** As the receiver sends it on by a path of its own. */
    SourceRoute continuedBy(HopPath path) {
        IntStream behind = Arrays.stream(nodes, 0, receiver + 1);
        return new SourceRoute(
                IntStream.concat(behind, Arrays.stream(path.first(path.hops()))).toArray(), receiver + 1);
    }

    /** Whether a path of the receiver's leads to a node where the packet has been. */
    boolean isRetracedBy(HopPath path) {
        return Arrays.stream(nodes, 0, receiver).anyMatch(path::visits);
    }

    /** The label that the rest of the way has in the receiver's table. */
    long labelAhead() {
        return HopPath.labelOf(nodes, receiver + 1, nodes.length);
    }

    @Override
    public int next() {
        return nodes[receiver];
    }

    @Override
    public int hopsLeft() {
        return nodes.length - 1 - receiver;
    }

    /** The relays' addresses, their number and the place. The two ends are in the IP header. */
    @Override
    public int bytes() {
        return Entry.ADDRESS_BYTES * (nodes.length - 2) + 2;
    }
}
