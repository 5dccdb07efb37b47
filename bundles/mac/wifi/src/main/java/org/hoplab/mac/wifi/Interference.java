package org.hoplab.mac.wifi;

import java.util.Arrays;

/** The signals at one radio. Each is three numbers in one array, since most of a run's time is spent here. */
final class Interference {
    private static final int START = 0;
    private static final int END = 1;
    private static final int POWER = 2;
    private static final int FIELDS = 3;
    private static final int NONE = -1;

    private long[] signals = new long[4 * FIELDS];
    private int size;

    /** Where the signal that the radio is receiving stands. It is no interference. */
    private int wanted = NONE;

    private double strongest;
    private double total;
    private long nextChange;

    /** Adds a signal and forgets those that ended by {@code horizon}. Returns the sum of all at its start. */
    double add(long horizon, long start, long end, double power) {
        long[] all = signals;
        double sum = power;
        int kept = 0;
        for (int i = 0; i < size; i += FIELDS) {
            long until = all[i + END];
            if (until > horizon) {
                if (kept < i) {
                    wanted = wanted == i ? kept : wanted;
                    all[kept + START] = all[i + START];
                    all[kept + END] = until;
                    all[kept + POWER] = all[i + POWER];
                }
                sum += until > start ? powerOf(kept) : 0;
                kept += FIELDS;
            }
        }
        if (kept == all.length) {
            all = Arrays.copyOf(all, 2 * kept);
            signals = all;
        }
        all[kept + START] = start;
        all[kept + END] = end;
        all[kept + POWER] = Double.doubleToRawLongBits(power);
        size = kept + FIELDS;
        return sum;
    }

    /** When the signals that are known so far fall below a power. With a power of 0, when the last has ended. */
    long fallsBelow(double power, long from) {
        long time = from;
        while (true) {
            double sum = 0;
            long next = Long.MAX_VALUE;
            for (int i = 0; i < size; i += FIELDS) {
                if (signals[i + END] > time) {
                    sum += powerOf(i);
                    next = Math.min(next, signals[i + END]);
                }
            }
            if (sum < power || next == Long.MAX_VALUE) {
                return time;
            }
            time = next;
        }
    }

    /** Sets apart the signal that the radio receives. */
    void want(long start, long end, double power) {
        wanted = size - FIELDS;
        while (signals[wanted + START] != start || signals[wanted + END] != end || powerOf(wanted) != power) {
            wanted -= FIELDS;
        }
    }

    void wantNone() {
        wanted = NONE;
    }

    /** Looks at the signals other than the wanted one that are on the air at some time of a period. */
    void survey(long from, long until) {
        strongest = 0;
        total = 0;
        nextChange = Long.MAX_VALUE;
        for (int i = 0; i < size; i += FIELDS) {
            if (i != wanted && signals[i + END] > from) {
                boolean hasBegun = signals[i + START] < until;
                nextChange = Math.min(nextChange, signals[i + (hasBegun ? END : START)]);
                if (hasBegun) {
                    total += powerOf(i);
                    strongest = strongest > powerOf(i) ? strongest : powerOf(i);
                }
            }
        }
    }

    double strongest() {
        return strongest;
    }

    double total() {
        return total;
    }

    /** After a survey of one instant: when the next signal begins or ends. */
    long nextChange() {
        return nextChange;
    }

    private double powerOf(int signal) {
        return Double.longBitsToDouble(signals[signal + POWER]);
    }
}
