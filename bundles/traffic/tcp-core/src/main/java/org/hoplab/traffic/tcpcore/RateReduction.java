package org.hoplab.traffic.tcpcore;

/** Proportional rate reduction with the slow-start bound (RFC 6937), for one fast recovery. It counts segments. */
final class RateReduction {
    private final double threshold;
    private final long flightAtStart;
    private long delivered;
    private long sent;

    RateReduction(double threshold, long flightAtStart) {
        this.threshold = Math.floor(threshold);
        this.flightAtStart = flightAtStart;
    }

    /** How many may be sent for an acknowledgement that tells of {@code arrived} more: sndcnt. */
    long allowance(long arrived, long pipe) {
        delivered += arrived;
        long allowed = (double) pipe > threshold
                ? (long) Math.ceil((double) delivered * threshold / (double) flightAtStart) - sent
                : Math.min((long) threshold - pipe, Math.max(delivered - sent, arrived) + 1);
        // The fast retransmission itself never waits.
        return Math.max(allowed, sent == 0 ? 1 : 0);
    }

    void sent() {
        sent++;
    }
}
