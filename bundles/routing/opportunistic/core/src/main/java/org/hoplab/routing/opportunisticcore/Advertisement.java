package org.hoplab.routing.opportunisticcore;

import java.util.Arrays;
import java.util.List;
import org.hoplab.api.link.Message;

/**
 * A node's costs. Each names the neighbours that rank higher, to whom under poison reverse it reads as unreachable.
 * Every neighbour reads all of it in every cycle, so its entries lie in two arrays.
 */
final class Advertisement implements Message {
    private static final int HEADER_BYTES = 4;
    private static final int ADDRESS_BYTES = 4;
    private static final int COST_BYTES = 4;
    private static final int HOPS_BYTES = 1;

    /** For each entry: its destination, its hops, and where its higher-ranked neighbours end. */
    private static final int FIELDS = 3;

    static final Advertisement EMPTY = new Advertisement(List.of(), false, false);

    /** A destination's cost, with the fewest hops that it takes through any of the candidates. */
    record Entry(int destination, double cost, int hops, List<Relay> higher) {}

    private final double[] costs;

    /** The fields of all entries, then their higher-ranked neighbours. */
    private final int[] numbers;

    private final int bytes;

    /** Takes the entries in order of destination. */
    Advertisement(List<Entry> entries, boolean withHops, boolean withPoison) {
        costs = new double[entries.size()];
        int end = FIELDS * costs.length;
        int higher = 0;
        for (Entry entry : entries) {
            higher += entry.higher().size();
        }
        numbers = new int[end + higher];
        for (int i = 0; i < costs.length; i++) {
            Entry entry = entries.get(i);
            for (int rank = 0; rank < entry.higher().size(); rank++) {
                numbers[end++] = entry.higher().get(rank).node();
            }
            costs[i] = entry.cost();
            numbers[FIELDS * i] = entry.destination();
            numbers[FIELDS * i + 1] = entry.hops();
            numbers[FIELDS * i + 2] = end;
        }
        bytes = sizeOnAir(withHops ? HOPS_BYTES : 0, withPoison ? namedNeighbours() : 0);
    }

    /** Each poisoned neighbour's address is sent once, and each entry has a bit for it. */
    private int sizeOnAir(int hopsBytes, int named) {
        return HEADER_BYTES
                + named * ADDRESS_BYTES
                + size() * (ADDRESS_BYTES + COST_BYTES + hopsBytes + (named + 7) / 8);
    }

    private int namedNeighbours() {
        int[] distinct = new int[numbers.length - FIELDS * size()];
        int named = 0;
        for (int i = FIELDS * size(); i < numbers.length; i++) {
            distinct[named] = numbers[i];
            int first = 0;
            while (distinct[first] != numbers[i]) {
                first++;
            }
            named += first == named ? 1 : 0;
        }
        return named;
    }

    /** Its size in the same packet as another, whose header and list of destinations it shares. */
    int bytesBeside(Advertisement other) {
        return bytes - HEADER_BYTES - ADDRESS_BYTES * Math.min(size(), other.size());
    }

    int size() {
        return costs.length;
    }

    int destination(int entry) {
        return numbers[FIELDS * entry];
    }

    int hops(int entry) {
        return numbers[FIELDS * entry + 1];
    }

    double cost(int entry) {
        return costs[entry];
    }

    boolean ranksHigher(int entry, int node) {
        for (int i = entry == 0 ? FIELDS * size() : numbers[FIELDS * entry - 1]; i < numbers[FIELDS * entry + 2]; i++) {
            if (numbers[i] == node) {
                return true;
            }
        }
        return false;
    }

    /** The index of a destination's entry, or -1. */
    int entryFor(int destination) {
        int low = 0;
        int high = size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (destination(middle) < destination) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < size() && destination(low) == destination ? low : -1;
    }

    /** The sender's cost, whoever it poisons; infinite if it has none. */
    double costOf(int destination) {
        int entry = entryFor(destination);
        return entry < 0 ? Double.POSITIVE_INFINITY : costs[entry];
    }

    boolean saysTheSameAs(Advertisement other) {
        return Arrays.equals(costs, other.costs) && Arrays.equals(numbers, other.numbers);
    }

    @Override
    public int bytes() {
        return bytes;
    }
}
