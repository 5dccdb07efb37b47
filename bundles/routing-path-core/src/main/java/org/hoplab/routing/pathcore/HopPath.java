package org.hoplab.routing.pathcore;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** The hops from a node to a destination, without that node. Immutable; a path shares its tail with the one it extends. */
public final class HopPath {
    /** Best first. Lengths are rounded, so that the order in which links were added up decides nothing. */
    static final Comparator<HopPath> ORDER = (one, other) -> {
        int order = Float.compare(one.length, other.length);
        order = order != 0 ? order : Integer.compare(one.hops, other.hops);
        order = order != 0 ? order : Float.compare((float) one.weight.tieBreak(), (float) other.weight.tieBreak());
        order = order != 0 ? order : Integer.compare(one.next, other.next);
        return order != 0 ? order : Long.compare(one.label, other.label);
    };

    private final int next;
    private final @Nullable HopPath rest;
    private final Weight weight;
    private final float length;
    private final int hops;
    private final int sequence;
    private final long label;

    /** A bit for each hop's id modulo 64, to rule most nodes out at once. */
    private final long sketch;

    /** The destination's path to itself. */
    HopPath(Weight none, int sequence) {
        this(-1, null, none, sequence);
    }

    private HopPath(int next, @Nullable HopPath rest, Weight weight, int sequence) {
        this.next = next;
        this.rest = rest;
        this.weight = weight;
        this.sequence = sequence;
        length = (float) weight.length();
        hops = rest == null ? 0 : rest.hops + 1;
        sketch = rest == null ? 0 : rest.sketch | 1L << next;
        long mixed = rest == null ? 0 : (rest.label + next + 1) * 0x9e3779b97f4a7c15L;
        label = mixed ^ (mixed >>> 29);
    }

    /** This path of a neighbour's, as seen over the link to it. */
    HopPath through(int neighbour, double link) {
        return new HopPath(neighbour, this, weight.after(link), sequence);
    }

    public int next() {
        return next;
    }

    public Weight weight() {
        return weight;
    }

    public int hops() {
        return hops;
    }

    /** The destination's sequence number that it was learnt with. */
    int sequence() {
        return sequence;
    }

    /** A hash of the hops, which stays the same when the weight changes. */
    long label() {
        return label;
    }

    /** The path of the next node. */
    HopPath rest() {
        return requireNonNull(rest);
    }

    boolean visits(int node) {
        HopPath tail = this;
        while ((tail.sketch & 1L << node) != 0) {
            if (tail.next == node) {
                return true;
            }
            tail = tail.rest();
        }
        return false;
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
