package org.hoplab.routing.opportunisticcore;

import java.util.Arrays;
import java.util.List;
import org.hoplab.api.link.Message;

/**
 * A node's costs. Each is void for the neighbours that it poisons: to them the destination reads as unreachable. Every
 * neighbour reads all of it in every cycle, so its entries lie in two arrays.
 */
final class Advertisement implements Message {
    private static final int HEADER_BYTES = 4;
    private static final int ADDRESS_BYTES = 4;
    private static final int COST_BYTES = 4;
    private static final int HOPS_BYTES = 1;

    /** For each entry: its destination, its hops, and where its poisoned neighbours end. */
    private static final int FIELDS = 3;

    static final Advertisement EMPTY = new Advertisement(List.of());

    /** A destination's cost, with the fewest hops that it takes through any of the candidates. */
    record Entry(int destination, double cost, int hops, List<Relay> poisoned) {}

    private final double[] costs;

    /** The fields of all entries, then their poisoned neighbours. */
    private final int[] numbers;

    private final int bytes;

    /** Takes the entries in order of destination. */
    Advertisement(List<Entry> entries) {
        costs = new double[entries.size()];
        int end = FIELDS * costs.length;
        int poisoned = 0;
        for (Entry entry : entries) {
            poisoned += entry.poisoned().size();
        }
        numbers = new int[end + poisoned];
        for (int i = 0; i < costs.length; i++) {
            Entry entry = entries.get(i);
            for (int rank = 0; rank < entry.poisoned().size(); rank++) {
                numbers[end++] = entry.poisoned().get(rank).node();
            }
            costs[i] = entry.cost();
            numbers[FIELDS * i] = entry.destination();
            numbers[FIELDS * i + 1] = entry.hops();
            numbers[FIELDS * i + 2] = end;
        }
        bytes = sizeOnAir();
    }

    /** Each poisoned neighbour's address is sent once, and each entry has a bit for it. */
    private int sizeOnAir() {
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
        return HEADER_BYTES
                + named * ADDRESS_BYTES
                + size() * (ADDRESS_BYTES + COST_BYTES + HOPS_BYTES + (named + 7) / 8);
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

    boolean poisons(int entry, int node) {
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
