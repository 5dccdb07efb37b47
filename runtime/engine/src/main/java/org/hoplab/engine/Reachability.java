package org.hoplab.engine;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hoplab.api.link.Links;
import org.hoplab.api.routing.Metric;
import org.hoplab.api.routing.Network;

/** Which nodes can reach which, over a snapshot of the directed links. */
final class Reachability {
    private final List<List<Integer>> senders;
    private final Map<Integer, BitSet> sourcesByDestination = new HashMap<>();

    Reachability(Network network) {
        senders = Links.sendersIn(IntStream.range(0, network.nodeCount())
                .mapToObj(node -> network.links(node, Metric.DELIVERY))
                .toList());
    }

    boolean hasPath(int from, int to) {
        return sourcesByDestination.computeIfAbsent(to, this::sourcesOf).get(from);
    }

    private BitSet sourcesOf(int destination) {
        BitSet reached = new BitSet();
        reached.set(destination);
        Deque<Integer> frontier = new ArrayDeque<>(List.of(destination));
        while (!frontier.isEmpty()) {
            for (int sender : senders.get(frontier.removeFirst())) {
                if (!reached.get(sender)) {
                    reached.set(sender);
                    frontier.addLast(sender);
                }
            }
        }
        return reached;
    }
}
