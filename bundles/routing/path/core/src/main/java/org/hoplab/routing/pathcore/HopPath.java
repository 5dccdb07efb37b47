package org.hoplab.routing.pathcore;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * The hops from a node to a destination, without that node. Immutable; a path shares its tail with the one it extends.
 * Where advertisements name only the first hops, nothing but the number of the others is told.
 */
public final class HopPath {
    /** The horizon of a path that is known whole. */
    static final int WHOLE = Integer.MAX_VALUE;

    private final int next;
    private final @Nullable HopPath rest;
    private final Weights weights;
    private final double link;
    private final double[] weight;
    private final int hops;
    private final int sequence;
    private final long label;

    /** How many of its first hops a node knows. */
    private final int horizon;

    /** A Bloom filter of the hops, to rule most nodes out at once. */
    private final long sketch;

    private final long secondSketch;

    /** The destination's path to itself. */
    HopPath(Weights weights, int sequence, int horizon) {
        this(-1, 0, null, weights, weights.none(), sequence, horizon);
    }

    private HopPath(
            int next,
            double link,
            @Nullable HopPath rest,
            Weights weights,
            double[] weight,
            int sequence,
            int horizon) {
        this.horizon = horizon;
        this.next = next;
        this.link = link;
        this.rest = rest;
        this.weights = weights;
        this.weight = weight;
        this.sequence = sequence;

        hops = rest == null ? 0 : rest.hops + 1;
        sketch = rest == null ? 0 : rest.sketch | 1L << next;
        secondSketch = rest == null ? 0 : rest.secondSketch | secondBit(next);
        label = rest == null ? 0 : rest.labelThrough(next);
    }

    /** This path of a neighbour's, as seen over a link of this value, which gives it this weight. */
    HopPath through(int neighbour, double value, double[] extended) {
        return new HopPath(neighbour, value, this, weights, extended.clone(), sequence, horizon);
    }

    long labelThrough(int neighbour) {
        long ofRest = hops < horizon ? label : labelOf(first(horizon - 1), 0, horizon - 1);
        return mix(ofRest, neighbour);
    }

    /** The label of the path with these hops. */
    static long labelOf(int[] nodes, int from, int to) {
        long label = 0;
        for (int i = to - 1; i >= from; i--) {
            label = mix(label, nodes[i]);
        }
        return label;
    }

    private static long mix(long label, int node) {
        long mixed = (label + node + 1) * 0x9e3779b97f4a7c15L;
        return mixed ^ (mixed >>> 29);
    }

    public int next() {
        return next;
    }

    /** The value of the first link. */
    double link() {
        return link;
    }

    @SuppressWarnings("ReferenceEquality") // A path that has not changed is the same object.
    boolean continuesAs(int neighbour, HopPath path) {
        return rest == path && next == neighbour;
    }

    /** It must not be changed. */
    double[] weight() {
        return weight;
    }

    /** See {@link Weights#length}. */
    public double length() {
        return weights.length(weight);
    }

    /** See {@link Weights#cost}. */
    public double cost() {
        return weights.cost(weight);
    }

    int weightBytes() {
        return weights.bytes();
    }

    public int hops() {
        return hops;
    }

    /** The destination's sequence number that it was learnt with. */
    int sequence() {
        return sequence;
    }

    /** A hash of the known hops, which stays the same when the weight changes. */
    long label() {
        return label;
    }

    /** The path of the next node. */
    HopPath rest() {
        return requireNonNull(rest);
    }

    private static long secondBit(int node) {
        return 1L << (node % 61);
    }

    boolean visits(int node) {
        HopPath tail = this;
        while ((tail.sketch & 1L << node) != 0 && (tail.secondSketch & secondBit(node)) != 0) {
            if (tail.next == node) {
                return true;
            }
            tail = tail.rest();
        }
        return false;
    }

    boolean isKnownWhole() {
        return horizon == WHOLE;
    }

    /** The hops that its node knows. */
    public int[] knownHops() {
        return first(horizon);
    }

    /** The hops that an advertisement names. The receiver adds the sender to them. */
    int hopsAdvertised() {
        return Math.min(hops, horizon - 1);
    }

    /** The first hops, or all if there are fewer. */
    int[] first(int count) {
        int[] nodes = new int[Math.min(count, hops)];
        HopPath tail = this;
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = tail.next;
            tail = tail.rest();
        }
        return nodes;
    }
}
