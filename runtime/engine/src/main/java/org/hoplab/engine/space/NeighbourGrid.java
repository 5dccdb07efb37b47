package org.hoplab.engine.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hoplab.api.world.Position;

/** Who was within a distance of whom at one time. A grid of cells makes that cost no more in a larger network. */
final class NeighbourGrid {
    /** The multiplier keeps the cells of a column from those of any other that a network could reach. */
    private static long key(long column, long row) {
        return column * 0x9e37_79b9_7f4a_7c15L + row;
    }

    private final Position[] positions;
    private final double distance;
    private final Map<Long, List<Integer>> cells = new HashMap<>();
    private final int[][] known;

    NeighbourGrid(Position[] positions, double distance) {
        this.positions = positions;
        this.distance = Math.max(distance, 1);
        known = new int[positions.length][];
        for (int node = 0; node < positions.length; node++) {
            cells.computeIfAbsent(
                            key(cellOf(positions[node].x()), cellOf(positions[node].y())), cell -> new ArrayList<>())
                    .add(node);
        }
    }

    private long cellOf(double coordinate) {
        return (long) Math.floor(coordinate / distance);
    }

    /** The other nodes, in order of id. */
    int[] of(int node) {
        if (known[node] == null) {
            known[node] = search(node);
        }
        return known[node];
    }

    private int[] search(int node) {
        Position here = positions[node];
        int[] found = new int[16];
        int size = 0;
        for (int cell = 0; cell < 9; cell++) {
            for (int other : cells.getOrDefault(
                    key(cellOf(here.x()) + cell % 3 - 1, cellOf(here.y()) + cell / 3 - 1), List.of())) {
                if (other != node && here.distanceTo(positions[other]) <= distance) {
                    found = size < found.length ? found : Arrays.copyOf(found, 2 * size);
                    found[size++] = other;
                }
            }
        }
        Arrays.sort(found, 0, size);
        return Arrays.copyOf(found, size);
    }
}
