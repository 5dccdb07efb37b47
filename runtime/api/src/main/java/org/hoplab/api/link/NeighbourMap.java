package org.hoplab.api.link;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** What a node keeps for each neighbour, in order of their ids as in {@link Links}. It is quicker than a hash map. */
public final class NeighbourMap<T> {
    private static final int[] NO_NEIGHBOURS = {};
    private static final Object[] NO_VALUES = {};

    private int[] neighbours = NO_NEIGHBOURS;
    private Object[] values = NO_VALUES;
    private int size;

    public int size() {
        return size;
    }

    public int neighbour(int index) {
        return neighbours[Objects.checkIndex(index, size)];
    }

    @SuppressWarnings("unchecked") // Only values of T are put in.
    public T value(int index) {
        return (T) values[Objects.checkIndex(index, size)];
    }

    public @Nullable T get(int neighbour) {
        int index = indexOf(neighbour);
        return index < 0 ? null : value(index);
    }

    /** Returns the value that it replaces. */
    public @Nullable T put(int neighbour, T value) {
        int index = indexOf(neighbour);
        if (index < 0) {
            insert(-index - 1, neighbour, requireNonNull(value));
            return null;
        }
        T before = value(index);
        values[index] = requireNonNull(value);
        return before;
    }

    public T computeIfAbsent(int neighbour, IntFunction<T> maker) {
        T value = get(neighbour);
        if (value == null) {
            value = maker.apply(neighbour);
            put(neighbour, value);
        }
        return value;
    }

    /** Removes the neighbours whose ids pass the test. */
    public void removeIf(IntPredicate test) {
        for (int index = size - 1; index >= 0; index--) {
            if (test.test(neighbours[index])) {
                size--;
                System.arraycopy(neighbours, index + 1, neighbours, index, size - index);
                System.arraycopy(values, index + 1, values, index, size - index);
                Arrays.fill(values, size, size + 1, null);
            }
        }
    }

    /** A link to each neighbour whose figure is not NaN. */
    public Links toLinks(ToDoubleFunction<T> figure) {
        return Links.of(Arrays.copyOf(neighbours, size), index -> figure.applyAsDouble(value(index)));
    }

    private int indexOf(int neighbour) {
        return Arrays.binarySearch(neighbours, 0, size, neighbour);
    }

    private void insert(int index, int neighbour, T value) {
        if (size == neighbours.length) {
            neighbours = Arrays.copyOf(neighbours, size + size / 2 + 4);
            values = Arrays.copyOf(values, neighbours.length);
        }
        System.arraycopy(neighbours, index, neighbours, index + 1, size - index);
        System.arraycopy(values, index, values, index + 1, size - index);
        neighbours[index] = neighbour;
        values[index] = value;
        size++;
    }
}
