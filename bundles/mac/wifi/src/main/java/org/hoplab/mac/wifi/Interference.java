package org.hoplab.mac.wifi;

import java.util.Arrays;

/** The signals at one radio. Each is three numbers in one array, since most of a run's time is spent here. */
final class Interference {
    private static final int START = 0;
    private static final int END = 1;
    private static final int POWER = 2;
    private static final int FIELDS = 3;
    private static final int NONE = -1;

    private long[] signals = new long[16 * FIELDS];
    private int size;

    /** The sum of them all, ended or not. Most signals are so weak that this settles whether the medium is busy. */
    private double remembered;

    /** Where the signal that the radio is receiving stands. It is no interference. */
    private int wanted = NONE;

    private double strongest;
    private double total;
    private long nextChange;

    /** Adds a signal. Returns whether the medium may now be busy, or room is short: then call {@link #tidy}. */
    @SuppressWarnings("ShortCircuitBoolean") // The processor could not predict a branch here.
    boolean add(long start, long end, double power, double busyPower) {
        signals[size + START] = start;
        signals[size + END] = end;
        signals[size + POWER] = Double.doubleToRawLongBits(power);
        size += FIELDS;
        remembered += power;
        return remembered >= busyPower | size == signals.length;
    }

    /** Forgets the signals that no longer matter, and returns the sum of those that last beyond {@code time}. */
    double tidy(long now, long time) {
        long horizon = wanted == NONE ? now : Math.min(now, signals[wanted + START]);
        long[] all = signals;
        double lasting = 0;
        double sum = 0;
        int kept = 0;
        for (int i = 0; i < size; i += FIELDS) {
            long until = all[i + END];
            if (until > horizon) {
                wanted = wanted == i ? kept : wanted;
                all[kept + START] = all[i + START];
                all[kept + END] = until;
                all[kept + POWER] = all[i + POWER];
                sum += powerOf(kept);
                lasting += until > time ? powerOf(kept) : 0;
                kept += FIELDS;
            }
        }
        size = kept;
        remembered = sum;
        signals = 2 * kept > all.length ? Arrays.copyOf(all, 2 * all.length) : all;
        return lasting;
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
