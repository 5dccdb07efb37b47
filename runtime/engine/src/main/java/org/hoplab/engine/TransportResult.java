package org.hoplab.engine;

import java.util.OptionalDouble;
import org.hoplab.engine.metrics.TransportTally;

/**
 * The figures of a flow under a transport such as TCP, or of all such flows.
 *
 * @param rttMs the sender's estimate of the round trip, averaged over the data segments that it sent
 * @param transfers those of known size that have begun
 */
public record TransportResult(
        long retransmits, long timeouts, OptionalDouble rttMs, long transfers, long completed, Completion completionS) {
    /** The time from a transfer's beginning until the application has its last byte, over those that completed. */
    public record Completion(OptionalDouble mean, OptionalDouble p50, OptionalDouble p95, OptionalDouble p99) {}

    static TransportResult of(TransportTally tally) {
        return new TransportResult(
                tally.retransmits(),
                tally.timeouts(),
                tally.roundTripMs(),
                tally.transfers(),
                tally.completed(),
                new Completion(
                        tally.meanCompletionS(),
                        tally.completionPercentileS(50),
                        tally.completionPercentileS(95),
                        tally.completionPercentileS(99)));
    }
}
