package org.hoplab.routing.gibbscore;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The nodes from a path's origin to its destination, none of them twice. Immutable; each discovery makes its own. */
final class Path {
    private static final int ADDRESS_BYTES = 4;

    private final int[] nodes;
    private final double cost;

    /** The path of no hops. */
    Path(int destination) {
        this(new int[] {destination}, 0);
    }

    private Path(int[] nodes, double cost) {
        this.nodes = nodes;
        this.cost = cost;
    }

    /** With one more link at its start. */
    Path from(int origin, double linkCost) {
        return new Path(
                IntStream.concat(IntStream.of(origin), Arrays.stream(nodes)).toArray(), cost + linkCost);
    }

    /** The part from one of its nodes on, whose links count as average ones. */
    Path tailAt(int node) {
        int index = indexOf(node);
        return new Path(Arrays.copyOfRange(nodes, index, nodes.length), cost * (hops() - index) / hops());
    }

    /** The attempts that its links were thought to need when it was found. */
    double cost() {
        return cost;
    }

    int origin() {
        return nodes[0];
    }

    int destination() {
        return nodes[hops()];
    }

    int hops() {
        return nodes.length - 1;
    }

    int firstHop() {
        return nodes[1];
    }

    int[] afterOrigin() {
        return Arrays.copyOfRange(nodes, 1, nodes.length);
    }

    int after(int node) {
        return nodes[indexOf(node) + 1];
    }

    int before(int node) {
        return nodes[indexOf(node) - 1];
    }

    boolean contains(int node) {
        return indexOf(node) >= 0;
    }

    boolean hasLink(int from, int to) {
        return contains(from) && from != destination() && after(from) == to;
    }

    int bytes() {
        return ADDRESS_BYTES * nodes.length;
    }

    private int indexOf(int node) {
        int index = hops();
        while (index >= 0 && nodes[index] != node) {
            index--;
        }
        return index;
    }

    @Override
    public String toString() {
        return Arrays.toString(nodes);
    }
}
