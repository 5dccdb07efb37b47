package org.hoplab.engine.time;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Things in order of their due times, and among equals in order of adding. Time must not run backwards.
 *
 * <p>It is a radix heap, whose cost does not grow with its size. An entry lies in the bucket of the highest digit in
 * which its time differs from that of the last entry taken. When a bucket comes up, its entries move to finer ones.
 */
final class EventQueue<T> {
    /** No entry. */
    static final int NONE = -1;

    private static final int DIGIT_BITS = 6;
    private static final int DIGITS = 1 << DIGIT_BITS;
    private static final int LEVELS = (Long.SIZE + DIGIT_BITS - 1) / DIGIT_BITS;

    /** A bucket is a ring of entries, which begins and ends with one that has the bucket's number and holds nothing. */
    private static final int BUCKETS = LEVELS * DIGITS;

    private long[] dueTimes = new long[BUCKETS];
    private int[] next = new int[BUCKETS];
    private int[] previous = new int[BUCKETS];
    private @Nullable Object[] things = new Object[BUCKETS];

    /** The first of the unused entries, which are chained by {@link #next}. */
    private int free = NONE;

    /** For each level, a bit for each bucket that is not empty. */
    private final long[] occupied = new long[LEVELS];

    private long lastTaken;
    private int size;

    EventQueue() {
        Arrays.setAll(next, bucket -> bucket);
        Arrays.setAll(previous, bucket -> bucket);
    }

    /** Returns the entry, which is valid until it is removed. */
    int add(T thing, long due) {
        if (free == NONE) {
            grow();
        }
        int entry = free;
        free = next[entry];
        size++;
        things[entry] = thing;
        dueTimes[entry] = due;
        place(entry);
        return entry;
    }

    void remove(int entry) {
        int before = previous[entry];
        int after = next[entry];
        next[before] = after;
        previous[after] = before;
        if (before == after) {
            occupied[before / DIGITS] &= ~(1L << before);
        }
        size--;
        things[entry] = null;
        next[entry] = free;
        free = entry;
    }

    /** Takes the first thing, if it is due before {@code end}. */
    @SuppressWarnings("unchecked") // Only things of T are put in.
    @Nullable
    T takeBefore(long end) {
        int level = 0;
        while (occupied[level] == 0) {
            if (++level == LEVELS) {
                return null;
            }
        }
        int bucket = level * DIGITS + Long.numberOfTrailingZeros(occupied[level]);
        int first = level == 0 ? next[bucket] : earliestIn(bucket);
        if (dueTimes[first] >= end) {
            return null;
        }
        lastTaken = dueTimes[first];
        T thing = (T) requireNonNull(things[first]);
        remove(first);
        if (level > 0 && next[bucket] != bucket) {
            spread(bucket);
        }
        return thing;
    }

    int size() {
        return size;
    }

    /** When the last thing taken was due. */
    long lastTaken() {
        return lastTaken;
    }

    /** In no particular order. */
    @SuppressWarnings("unchecked") // Only things of T are put in.
    List<T> all() {
        return Arrays.stream(things)
                .filter(Objects::nonNull)
                .map(thing -> (T) thing)
                .toList();
    }

    private int earliestIn(int bucket) {
        int earliest = next[bucket];
        for (int entry = next[earliest]; entry != bucket; entry = next[entry]) {
            earliest = dueTimes[entry] < dueTimes[earliest] ? entry : earliest;
        }
        return earliest;
    }

    private void spread(int bucket) {
        int entry = next[bucket];
        next[bucket] = bucket;
        previous[bucket] = bucket;
        occupied[bucket / DIGITS] &= ~(1L << bucket);
        while (entry != bucket) {
            int following = next[entry];
            place(entry);
            entry = following;
        }
    }

    private void place(int entry) {
        long due = dueTimes[entry];
        int level = (Long.SIZE - 1 - Long.numberOfLeadingZeros((due ^ lastTaken) | 1)) / DIGIT_BITS;
        int bucket = level * DIGITS + (int) ((due >>> (level * DIGIT_BITS)) & (DIGITS - 1));
        int last = previous[bucket];
        next[last] = entry;
        previous[entry] = last;
        next[entry] = bucket;
        previous[bucket] = entry;
        occupied[level] |= 1L << bucket;
    }

    private void grow() {
        int old = next.length;
        dueTimes = Arrays.copyOf(dueTimes, 2 * old);
        next = Arrays.copyOf(next, 2 * old);
        previous = Arrays.copyOf(previous, 2 * old);
        things = Arrays.copyOf(things, 2 * old);
        for (int entry = next.length - 1; entry >= old; entry--) {
            next[entry] = free;
            free = entry;
        }
    }
}
