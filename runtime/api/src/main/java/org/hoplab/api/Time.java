package org.hoplab.api;

/** Simulated time is a {@code long} of nanoseconds. */
public final class Time {
    public static final long MICROSECOND = 1_000;
    public static final long MILLISECOND = 1_000_000;
    public static final long SECOND = 1_000_000_000;

    /** Later than any run's end, yet small enough to add to a time without overflow. */
    public static final long NEVER = Long.MAX_VALUE / 4;

    private Time() {}

    /** The nearest time, or {@link #NEVER} if it is beyond that. */
    public static long ofSeconds(double seconds) {
        return Math.min(Math.round(seconds * SECOND), NEVER);
    }

    public static double toSeconds(long time) {
        return (double) time / SECOND;
    }
}
