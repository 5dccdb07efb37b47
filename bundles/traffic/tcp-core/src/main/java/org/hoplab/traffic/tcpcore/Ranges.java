package org.hoplab.traffic.tcpcore;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A set of segment numbers, held as runs of consecutive ones. */
final class Ranges {
    /** The numbers from {@code start} up to, but without, {@code end}. */
    record Range(long start, long end) {}

    private final NavigableMap<Long, Long> endByStart = new TreeMap<>();

    boolean isEmpty() {
        return endByStart.isEmpty();
    }

    /** Adds numbers, and returns the run that they are now part of. */
    Range add(Range range) {
        Range before = around(range.start() - 1);
        long start = before == null ? range.start() : before.start();
        long end = firstMissing(range.end());
        endByStart.subMap(start, end).clear();
        endByStart.put(start, end);
        return new Range(start, end);
    }

    void removeBelow(long bound) {
        if (!isEmpty()) {
            long end = firstMissing(bound);
            endByStart.headMap(end).clear();
            if (end > bound) {
                endByStart.put(bound, end);
            }
        }
    }

    /** The run that holds a number, if there is one. */
    private @Nullable Range around(long number) {
        Map.Entry<Long, Long> run = isEmpty() ? null : endByStart.floorEntry(number);
        return run == null || run.getValue() <= number ? null : new Range(run.getKey(), run.getValue());
    }

    /** The least number from {@code from} on that is not in the set. */
    long firstMissing(long from) {
        Range run = around(from);
        return run == null ? from : run.end();
    }

    /** How many numbers from {@code start} up to {@code end} are not in the set. */
    long missing(long start, long end) {
        long missing = Math.max(0, end - start);
        for (Map.Entry<Long, Long> run : endByStart.entrySet()) {
            missing -= Math.max(0, Math.min(end, run.getValue()) - Math.max(start, run.getKey()));
        }
        return missing;
    }

    /** The nth highest number, counting from 1; or -1 if the set has fewer. */
    long highest(int nth) {
        long left = nth;
        for (Map.Entry<Long, Long> run : endByStart.descendingMap().entrySet()) {
            if (run.getValue() - left >= run.getKey()) {
                return run.getValue() - left;
            }
            left -= run.getValue() - run.getKey();
        }
        return -1;
    }
}
