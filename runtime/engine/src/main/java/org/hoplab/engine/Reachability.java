package org.hoplab.engine;

import java.util.BitSet;
import org.hoplab.api.link.Links;
import org.hoplab.api.routing.Metric;
import org.hoplab.api.routing.Network;
import org.jspecify.annotations.Nullable;

/** Which nodes can reach which, over a snapshot of the directed links. */
final class Reachability {
    private final Links[] links;

    /** By source. Nodes that reach each other reach the same nodes, and share a set. */
    private final @Nullable BitSet[] reached;

    Reachability(Network network) {
        links = new Links[network.nodeCount()];
        for (int node = 0; node < links.length; node++) {
            links[node] = network.links(node, Metric.DELIVERY);
        }
        reached = new BitSet[links.length];
    }

    boolean hasPath(int from, int to) {
        BitSet known = reached[from];
        if (known == null) {
            known = search(from, false);
            BitSet peers = search(from, true);
            for (int peer = peers.nextSetBit(0); peer >= 0; peer = peers.nextSetBit(peer + 1)) {
                reached[peer] = known;
            }
        }
        return known.get(to);
    }

    /** The nodes that a source reaches, if asked only over links that work both ways. */
    private BitSet search(int source, boolean bothWays) {
        BitSet found = new BitSet();
        found.set(source);
        int[] frontier = new int[links.length];
        frontier[0] = source;
        for (int next = 0, size = 1; next < size; next++) {
            Links out = links[frontier[next]];
            for (int i = 0; i < out.size(); i++) {
                int neighbour = out.neighbour(i);
                if (!found.get(neighbour) && (!bothWays || links[neighbour].indexOf(frontier[next]) >= 0)) {
                    found.set(neighbour);
                    frontier[size++] = neighbour;
                }
            }
        }
        return found;
    }
}
