package org.hoplab.routing.discoverycore;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A hash map from node ids, for tables too large for a sorted one: every node of a flood looks into several. */
public final class NodeHash<T> {
    /** The id plus one, so that 0 is a free slot. */
    private int[] keys = new int[16];

    private @Nullable Object[] values = new Object[16];
    private int size;

    @SuppressWarnings("unchecked") // Only values of T are put in.
    public @Nullable T get(int node) {
        return (T) values[slotOf(node)];
    }

    public T computeIfAbsent(int node, IntFunction<T> maker) {
        T value = get(node);
        if (value == null) {
            value = maker.apply(node);
            if (2 * ++size > keys.length) {
                grow();
            }
            put(node, value);
        }
        return value;
    }

    /** A new list, in no particular order. */
    @SuppressWarnings("unchecked") // Only values of T are put in.
    public List<T> valuesThat(Predicate<T> wanted) {
        List<T> found = new ArrayList<>();
        for (Object value : values) {
            if (value != null && wanted.test((T) value)) {
                found.add((T) value);
            }
        }
        return found;
    }

    private int slotOf(int node) {
        int slot = (node * 0x9e3779b9) >>> Integer.numberOfLeadingZeros(keys.length - 1);
        while (keys[slot] != 0 && keys[slot] != node + 1) {
            slot = (slot + 1) & (keys.length - 1);
        }
        return slot;
    }

    private void put(int node, @Nullable Object value) {
        int slot = slotOf(node);
        keys[slot] = node + 1;
        values[slot] = value;
    }

    private void grow() {
        int[] oldKeys = keys;
        @Nullable Object[] oldValues = values;
        keys = new int[2 * oldKeys.length];
        values = new Object[keys.length];
        for (int slot = 0; slot < oldKeys.length; slot++) {
            if (oldKeys[slot] != 0) {
                put(oldKeys[slot] - 1, oldValues[slot]);
            }
        }
    }
}
