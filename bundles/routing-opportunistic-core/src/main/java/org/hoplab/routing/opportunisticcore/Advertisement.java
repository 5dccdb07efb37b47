package org.hoplab.routing.opportunisticcore;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hoplab.api.link.Message;
import org.jspecify.annotations.Nullable;

/** A node's costs. Each is void for the neighbours that it poisons: to them the destination reads as unreachable. */
record Advertisement(List<Entry> entries) implements Message {
    private static final int HEADER_BYTES = 4;
    private static final int ADDRESS_BYTES = 4;
    private static final int COST_BYTES = 4;
    private static final int HOPS_BYTES = 1;

    static final Advertisement EMPTY = new Advertisement(List.of());

    /** A destination's cost, with the fewest hops that it takes through any of the candidates. */
    record Entry(int destination, double cost, int hops, List<Integer> poisoned) {}

    Advertisement {
        entries = List.copyOf(entries);
    }

    @Nullable
    Entry entryFor(int destination) {
        for (Entry entry : entries) {
            if (entry.destination() == destination) {
                return entry;
            }
        }
        return null;
    }

    /** The sender's cost, whoever it poisons; infinite if it has none. */
    double costOf(int destination) {
        Entry entry = entryFor(destination);
        return entry == null ? Double.POSITIVE_INFINITY : entry.cost();
    }

    /** Each poisoned neighbour's address is sent once, and each entry has a bit for it. */
    @Override
    public int bytes() {
        Set<Integer> named = new HashSet<>();
        entries.forEach(entry -> named.addAll(entry.poisoned()));
        return HEADER_BYTES
                + named.size() * ADDRESS_BYTES
                + entries.size() * (ADDRESS_BYTES + COST_BYTES + HOPS_BYTES + (named.size() + 7) / 8);
    }
}
