package org.hoplab.topology.file;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hoplab.api.world.Link;
import org.hoplab.api.world.Topology;

/** The connected components of a network, with links taken as undirected. */
final class Islands {
    private Islands() {}

    /** The component with most nodes; among equals, the one that appears first. */
    static Topology largest(Topology whole) {
        int[] leaders = IntStream.range(0, whole.size()).toArray();
        for (Link link : whole.links()) {
            int one = leaderOf(link.from(), leaders);
            int other = leaderOf(link.to(), leaders);
            leaders[Math.max(one, other)] = Math.min(one, other);
        }
        int[] sizes = new int[leaders.length];
        IntStream.range(0, leaders.length).forEach(node -> sizes[leaderOf(node, leaders)]++);
        int largest = IntStream.range(0, sizes.length)
                .reduce((best, next) -> sizes[next] > sizes[best] ? next : best)
                .orElseThrow();
        int[] kept = IntStream.range(0, leaders.length)
                .filter(node -> leaderOf(node, leaders) == largest)
                .toArray();
        return new Topology(
                Arrays.stream(kept).mapToObj(whole.names()::get).toList(),
                whole.positions().isEmpty()
                        ? List.of()
                        : Arrays.stream(kept).mapToObj(whole.positions()::get).toList(),
                whole.links().stream()
                        .filter(link -> leaderOf(link.from(), leaders) == largest)
                        .map(link -> new Link(
                                Arrays.binarySearch(kept, link.from()),
                                Arrays.binarySearch(kept, link.to()),
                                link.delivery(),
                                link.bandwidth()))
                        .toList());
    }

    private static int leaderOf(int member, int[] leaders) {
        int node = member;
        while (leaders[node] != node) {
            leaders[node] = leaders[leaders[node]];
            node = leaders[node];
        }
        return node;
    }
}
