package org.hoplab.traffic.tcpcore;

import org.hoplab.api.Time;

/** The round-trip estimate and retransmission timeout of RFC 6298, whose rules the comments number. */
final class RoundTrip {
    private static final long MAX_TIMEOUT = 60 * Time.SECOND;
    private static final long GRANULARITY = Time.MILLISECOND;

    private final long minTimeout;
    private long smoothed = -1;
    private long variation;
    private long timeout;

    RoundTrip(long minTimeout) {
        this.minTimeout = minTimeout;
        timeout = bounded(Time.SECOND); // 2.1
    }

    void sample(long measured) {
        if (smoothed < 0) { // 2.2
            smoothed = measured;
            variation = measured / 2;
        } else { // 2.3
            variation += (Math.abs(smoothed - measured) - variation) / 4;
            smoothed += (measured - smoothed) / 8;
        }
        timeout = bounded(smoothed + Math.max(GRANULARITY, 4 * variation));
    }

    /** Rule 5.5. The next sample undoes it. */
    void backOff() {
        timeout = bounded(2 * timeout);
    }

    /** Rules 2.4 and 2.5. */
    private long bounded(long wanted) {
        return Math.min(Math.max(wanted, minTimeout), MAX_TIMEOUT);
    }

    long smoothed() {
        return smoothed;
    }

    long timeout() {
        return timeout;
    }
}
