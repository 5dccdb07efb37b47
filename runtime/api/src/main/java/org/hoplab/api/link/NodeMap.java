package org.hoplab.api.link;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A value for each of some nodes, such as the neighbours, in order of id as in {@link Links}. It boxes no id. */
public final class NodeMap<T> {
    private static final int[] NO_NODES = {};
    private static final Object[] NO_VALUES = {};

    private int[] nodes = NO_NODES;
    private Object[] values = NO_VALUES;
    private int size;

    public int size() {
        return size;
    }

    public int node(int index) {
        return nodes[Objects.checkIndex(index, size)];
    }

    @SuppressWarnings("unchecked") // Only values of T are put in.
    public T value(int index) {
        return (T) values[Objects.checkIndex(index, size)];
    }

    public @Nullable T get(int node) {
        int index = indexOf(node);
        return index < 0 ? null : value(index);
    }

    /** Returns the value that it replaces. */
    public @Nullable T put(int node, T value) {
        int index = indexOf(node);
        if (index < 0) {
            insert(-index - 1, node, requireNonNull(value));
            return null;
        }
        T before = value(index);
        values[index] = requireNonNull(value);
        return before;
    }

    public T computeIfAbsent(int node, IntFunction<T> maker) {
        T value = get(node);
        if (value == null) {
            value = maker.apply(node);
            put(node, value);
        }
        return value;
    }

    /** Removes the nodes whose ids pass the test. */
    public void removeIf(IntPredicate test) {
        for (int index = size - 1; index >= 0; index--) {
            if (test.test(nodes[index])) {
                size--;
                System.arraycopy(nodes, index + 1, nodes, index, size - index);
                System.arraycopy(values, index + 1, values, index, size - index);
                Arrays.fill(values, size, size + 1, null);
            }
        }
    }

    /** A link to each node whose figure is not NaN. */
    public Links toLinks(ToDoubleFunction<T> figure) {
        return Links.of(Arrays.copyOf(nodes, size), index -> figure.applyAsDouble(value(index)));
    }

    private int indexOf(int node) {
        return Arrays.binarySearch(nodes, 0, size, node);
    }

    private void insert(int index, int node, T value) {
        if (size == nodes.length) {
            nodes = Arrays.copyOf(nodes, size + size / 2 + 4);
            values = Arrays.copyOf(values, nodes.length);
        }
        System.arraycopy(nodes, index, nodes, index + 1, size - index);
        System.arraycopy(values, index, values, index + 1, size - index);
        nodes[index] = node;
        values[index] = value;
        size++;
    }
}
