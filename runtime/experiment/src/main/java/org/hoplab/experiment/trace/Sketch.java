package org.hoplab.experiment.trace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hoplab.api.world.Position;
import org.hoplab.api.world.Topology;

/** Where to draw a network of which only some nodes have a position. The others stand beside a neighbour. */
final class Sketch {
    /** How far beside, as a part of the map's extent. */
    private static final double STEP = 0.025;

    /** Turning by this angle for each node spreads any number of them evenly around one neighbour. */
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private static final int IN_A_ROW = 40;

    private Sketch() {}

    /** A place for every node; none if all nodes have a position, or fewer than two places are known. */
    static List<Position> of(Topology topology, List<int[]> links) {
        SortedMap<Integer, Position> places = new TreeMap<>();
        IntStream.range(0, topology.size())
                .forEach(node -> topology.knownPosition(node).ifPresent(place -> places.put(node, place)));
        DoubleSummaryStatistics xs =
                places.values().stream().mapToDouble(Position::x).summaryStatistics();
        DoubleSummaryStatistics ys =
                places.values().stream().mapToDouble(Position::y).summaryStatistics();
        double step = STEP * Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
        if (!topology.positions().isEmpty() || !(step > 0)) {
            return List.of();
        }
        placeNeighbours(places, links, step);
        // Those that no link ties to a known place stand in rows below the map.
        int[] loose = IntStream.range(0, topology.size())
                .filter(node -> !places.containsKey(node))
                .toArray();
        for (int i = 0; i < loose.length; i++) {
            int row = i / IN_A_ROW;
            places.put(loose[i], new Position(xs.getMin() + step * (i % IN_A_ROW), ys.getMin() - step * (3 + row)));
        }
        return List.copyOf(places.values());
    }

    private static void placeNeighbours(Map<Integer, Position> places, List<int[]> links, double step) {
        Map<Integer, List<Integer>> neighbours = new HashMap<>();
        for (int[] link : links) {
            neighbours.computeIfAbsent(link[0], node -> new ArrayList<>()).add(link[1]);
            neighbours.computeIfAbsent(link[1], node -> new ArrayList<>()).add(link[0]);
        }
        Deque<Integer> placed = new ArrayDeque<>(places.keySet());
        while (!placed.isEmpty()) {
            int node = placed.remove();
            Position here = requireNonNull(places.get(node));
            for (int next : neighbours.getOrDefault(node, List.of())) {
                if (!places.containsKey(next)) {
                    double angle = GOLDEN_ANGLE * places.size();
                    places.put(
                            next,
                            new Position(
                                    here.x() + step * StrictMath.cos(angle), here.y() + step * StrictMath.sin(angle)));
                    placed.add(next);
                }
            }
        }
    }
}
