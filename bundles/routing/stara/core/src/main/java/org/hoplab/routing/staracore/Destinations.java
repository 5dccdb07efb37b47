package org.hoplab.routing.staracore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The destinations that a node has heard of. Each has a slot, counted in the order of hearing. */
final class Destinations {
    private final List<Destination> bySlot = new ArrayList<>();

    /** In rising order. */
    private int[] ids = {};

    /** The slot of each of those. */
    private int[] slots = {};

    @Nullable
    Destination get(int id) {
        int place = Arrays.binarySearch(ids, id);
        return place < 0 ? null : bySlot.get(slots[place]);
    }

    /** Negative if it has none. */
    int slotOf(int id) {
        int place = Arrays.binarySearch(ids, id);
        return place < 0 ? -1 : slots[place];
    }

    /** Takes what makes a new destination from its slot, and returns that slot. */
    int add(int id, IntFunction<Destination> maker) {
        int place = -Arrays.binarySearch(ids, id) - 1;
        int slot = bySlot.size();
        ids = inserted(ids, place, id);
        slots = inserted(slots, place, slot);
        bySlot.add(maker.apply(slot));
        return slot;
    }

    private static int[] inserted(int[] into, int place, int value) {
        int[] longer = Arrays.copyOf(into, into.length + 1);
        System.arraycopy(into, place, longer, place + 1, into.length - place);
        longer[place] = value;
        return longer;
    }

    /** By slot. */
    List<Destination> all() {
        return bySlot;
    }
}
