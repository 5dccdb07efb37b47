package org.hoplab.topology.file;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hoplab.api.InputFile;
import org.hoplab.api.world.Link;
import org.hoplab.api.world.Position;
import org.hoplab.api.world.Topology;

/**
 * A file's network, of which parts can be kept. What is not is said to the user.
 *
 * @param positions by node, for those that have one
 */
record Network(InputFile file, List<String> names, Map<Integer, Position> positions, List<Link> links) {
    int located() {
        return positions.size();
    }

    /** It has positions only if every node has one: none is made up. */
    Topology topology() {
        if (located() == 0) {
            return new Topology(names, List.of(), links);
        }
        if (located() < names.size()) {
            return Topology.unplaced(
                    names,
                    links,
                    file.name() + " has none for " + (names.size() - located()) + " of the " + names.size()
                            + " nodes; topology.nodes=located leaves those out");
        }
        return new Topology(names, List.copyOf(new TreeMap<>(positions).values()), links);
    }

    Network withLinksOfAtLeast(double least) {
        Set<Direction> good = links.stream()
                .filter(link -> link.delivery() >= least)
                .map(link -> new Direction(link.from(), link.to()))
                .collect(Collectors.toSet());
        List<Link> kept = links.stream()
                .filter(link -> link.delivery() >= least && good.contains(new Direction(link.to(), link.from())))
                .toList();
        file.leaveOut(links.size() - kept.size(), "directed link", "below min-p in either direction");
        return new Network(file, names, positions, kept);
    }

    Network withLocatedNodes() {
        return keep(positions::containsKey, "without a usable position");
    }

    /** With links taken as undirected; among equals, the component that appears first. */
    Network largestComponent() {
        int[] leaders = IntStream.range(0, names.size()).toArray();
        for (Link link : links) {
            int one = leaderOf(link.from(), leaders);
            int other = leaderOf(link.to(), leaders);
            leaders[Math.max(one, other)] = Math.min(one, other);
        }
        int[] sizes = new int[leaders.length];
        IntStream.range(0, leaders.length).forEach(node -> sizes[leaderOf(node, leaders)]++);
        int largest = IntStream.range(0, sizes.length)
                .reduce((best, next) -> sizes[next] > sizes[best] ? next : best)
                .orElseThrow();
        return keep(
                node -> leaderOf(node, leaders) == largest, "of " + names.size() + ", outside the largest component");
    }

    private static int leaderOf(int member, int[] leaders) {
        int node = member;
        while (leaders[node] != node) {
            leaders[node] = leaders[leaders[node]];
            node = leaders[node];
        }
        return node;
    }

    private Network keep(IntPredicate wanted, String whyNotTheOthers) {
        int[] kept = IntStream.range(0, names.size()).filter(wanted).toArray();
        file.leaveOut(names.size() - kept.length, "node", whyNotTheOthers);
        return new Network(
                file,
                Arrays.stream(kept).mapToObj(names::get).toList(),
                positions.entrySet().stream()
                        .filter(entry -> wanted.test(entry.getKey()))
                        .collect(Collectors.toMap(
                                entry -> Arrays.binarySearch(kept, entry.getKey()), Map.Entry::getValue)),
                links.stream()
                        .filter(link -> wanted.test(link.from()) && wanted.test(link.to()))
                        .map(link -> new Link(
                                Arrays.binarySearch(kept, link.from()),
                                Arrays.binarySearch(kept, link.to()),
                                link.delivery(),
                                link.bandwidth()))
                        .toList());
    }
}
