package org.hoplab.shell.inspect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.api.link.Links;

/** A network's links with their direction ignored, as in the usual figures of a graph. */
final class Graph {
    /** The steps along links that the search for the diameter may take, which is a few seconds' worth. */
    private static final long MAX_STEPS = 400_000_000;

    /** A number of hops, which is only a lower bound where it is not exact. */
    record Diameter(int hops, boolean exact) {}

    private final int[][] neighbours;
    private final List<int[]> components = new ArrayList<>();
    private final int[] distances;
    private final int[] queue;

    /** Takes each node's outgoing links. */
    Graph(List<Links> links) {
        List<List<Integer>> senders = Links.sendersIn(links);
        neighbours = IntStream.range(0, links.size())
                .mapToObj(node -> IntStream.concat(
                                IntStream.range(0, links.get(node).size()).map(links.get(node)::neighbour),
                                senders.get(node).stream()
                                        .mapToInt(Integer::intValue)
                                        .filter(sender -> links.get(node).indexOf(sender) < 0))
                        .toArray())
                .toArray(int[][]::new);
        distances = new int[links.size()];
        queue = new int[links.size()];
        Arrays.fill(distances, -1);
        for (int node = 0; node < links.size(); node++) {
            if (distances[node] < 0) {
                components.add(Arrays.copyOf(queue, flood(node)));
            }
        }
        components.sort(Comparator.comparingInt(members -> -members.length));
    }

    IntStream degrees() {
        return Stream.of(neighbours).mapToInt(row -> row.length);
    }

    /** From the largest down. A node without links is a component too. */
    List<Integer> componentSizes() {
        return components.stream().map(members -> members.length).toList();
    }

    /**
     * Of the largest component. Each search from one node bounds how far any other can be from the rest, by the triangle
     * inequality, and only those nodes that could still beat the longest path need a search of their own.
     */
    Diameter diameter() {
        int[] members = components.get(0);
        long stepsOfSearch = Arrays.stream(members)
                .mapToLong(node -> 1L + neighbours[node].length)
                .sum();
        int[] least = new int[distances.length];
        int[] most = new int[distances.length];
        Arrays.fill(most, Integer.MAX_VALUE);
        int longest = 0;
        int from = members[0];
        for (int search = 0; search * stepsOfSearch < MAX_STEPS; search++) {
            Arrays.stream(members).forEach(node -> distances[node] = -1);
            int eccentricity = distances[queue[flood(from) - 1]];
            longest = Math.max(longest, eccentricity);
            int outermost = from;
            int innermost = from;
            for (int node : members) {
                least[node] = Math.max(least[node], Math.max(distances[node], eccentricity - distances[node]));
                most[node] = Math.min(most[node], eccentricity + distances[node]);
            }
            for (int node : members) {
                outermost = most[node] > most[outermost] ? node : outermost;
                boolean open = least[node] < most[node];
                innermost = open && (innermost == from || least[node] < least[innermost]) ? node : innermost;
            }
            if (most[outermost] <= longest) {
                return new Diameter(longest, true);
            }
            // Outer nodes find long paths, and inner ones tighten the bounds.
            from = search % 2 == 0 ? outermost : innermost;
        }
        return new Diameter(longest, false);
    }

    /** A breadth-first search that fills {@code distances} and {@code queue}, and returns how many nodes it reached. */
    private int flood(int from) {
        distances[from] = 0;
        queue[0] = from;
        int reached = 1;
        for (int head = 0; head < reached; head++) {
            for (int next : neighbours[queue[head]]) {
                if (distances[next] < 0) {
                    distances[next] = distances[queue[head]] + 1;
                    queue[reached++] = next;
                }
            }
        }
        return reached;
    }
}
