package org.hoplab.shell.inspect;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.hoplab.api.world.Position;

/** Figures of where nodes stand. */
record Layout(List<Position> positions) {
    /** Beyond this many nodes, work that grows with their square is not worth the wait. */
    private static final int MAX_NODES_FOR_PAIRS = 20_000;

    double extent(ToDoubleFunction<Position> axis) {
        return positions.stream().mapToDouble(axis).max().orElse(0)
                - positions.stream().mapToDouble(axis).min().orElse(0);
    }

    /** The least range that makes one network of the nodes: the longest edge of their minimum spanning tree, by Prim. */
    OptionalDouble connectingRange() {
        if (positions.size() > MAX_NODES_FOR_PAIRS) {
            return OptionalDouble.empty();
        }
        Position[] outside = positions.toArray(Position[]::new);
        double[] gaps = new double[outside.length];
        Arrays.fill(gaps, Double.POSITIVE_INFINITY);
        Position joined = outside[outside.length - 1];
        double longest = 0;
        for (int left = outside.length - 1; left > 0; left--) {
            int nearest = 0;
            for (int i = 0; i < left; i++) {
                gaps[i] = Math.min(gaps[i], joined.distanceTo(outside[i]));
                nearest = gaps[i] < gaps[nearest] ? i : nearest;
            }
            longest = Math.max(longest, gaps[nearest]);
            joined = outside[nearest];
            outside[nearest] = outside[left - 1];
            gaps[nearest] = gaps[left - 1];
        }
        return OptionalDouble.of(longest);
    }
}
