package org.hoplab.api.link;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** One figure for each of a node's links, in order of the neighbours' ids. Immutable. */
public final class Links {
    public static final Links NONE = new Links(new int[0], new double[0]);

    private final int[] neighbours;
    private final double[] values;

    private Links(int[] neighbours, double[] values) {
        this.neighbours = neighbours;
        this.values = values;
    }

    public static Links of(Map<Integer, Double> byNeighbour) {
        int[] neighbours = new int[byNeighbour.size()];
        double[] values = new double[neighbours.length];
        int index = 0;
        for (int neighbour : byNeighbour.keySet()) {
            neighbours[index++] = neighbour;
        }
        Arrays.sort(neighbours);
        for (int i = 0; i < values.length; i++) {
            values[i] = requireNonNull(byNeighbour.get(neighbours[i]));
        }
        return new Links(neighbours, values);
    }

    /** The ids must be in rising order, and never change. */
    static Links of(int[] ids, IntToDoubleFunction figureAt) {
        int[] neighbours = ids;
        double[] values = new double[ids.length];
        int size = 0;
        for (int i = 0; i < ids.length; i++) {
            values[size] = figureAt.applyAsDouble(i);
            if (!Double.isNaN(values[size])) {
                if (size < i) {
                    neighbours[size] = ids[i];
                }
                size++;
            } else if (size == i) {
                neighbours = ids.clone();
            }
        }
        return size == ids.length
                ? new Links(ids, values)
                : new Links(Arrays.copyOf(neighbours, size), Arrays.copyOf(values, size));
    }

    /** These links with other figures, which are asked for by index. A link whose figure is NaN is left out. */
    public Links map(IntToDoubleFunction figureAt) {
        return of(neighbours, figureAt);
    }

    /** For each node of a network, given as every node's links, the nodes that have a link to it. */
    public static List<List<Integer>> sendersIn(List<Links> network) {
        List<List<Integer>> senders = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(network.size())
                .toList();
        for (int node = 0; node < network.size(); node++) {
            for (int neighbour : network.get(node).neighbours) {
                senders.get(neighbour).add(node);
            }
        }
        return senders;
    }

    public int size() {
        return neighbours.length;
    }

    public int neighbour(int index) {
        return neighbours[index];
    }

    public double value(int index) {
        return values[index];
    }

    /** The index of the link to a neighbour, or a negative number if there is none. */
    public int indexOf(int neighbour) {
        return Arrays.binarySearch(neighbours, neighbour);
    }

    /** The figure of the link to a neighbour, or 0 if there is none. */
    public double to(int neighbour) {
        int index = indexOf(neighbour);
        return index < 0 ? 0 : values[index];
    }
}
