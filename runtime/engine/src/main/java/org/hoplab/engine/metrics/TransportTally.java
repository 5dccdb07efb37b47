package org.hoplab.engine.metrics;

import java.util.OptionalDouble;
import org.hoplab.api.Time;

/** What the transport of one flow, or of all, has reported after the warm-up. */
public final class TransportTally {
    final DelayHistogram completions = new DelayHistogram();
    long segments;
    long retransmits;
    long timeouts;
    long transfers;
    double roundTripSum;

    public long retransmits() {
        return retransmits;
    }

    public long timeouts() {
        return timeouts;
    }

    /** The sender's estimate, averaged over the data segments that it sent. */
    public OptionalDouble roundTripMs() {
        return segments == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(roundTripSum / (double) segments / Time.MILLISECOND);
    }

    public long transfers() {
        return transfers;
    }

    public long completed() {
        return completions.count();
    }

    public OptionalDouble meanCompletionS() {
        return completed() == 0 ? OptionalDouble.empty() : OptionalDouble.of(completions.mean() / Time.SECOND);
    }

    public OptionalDouble completionPercentileS(int percent) {
        return completed() == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(completions.percentile(percent) / Time.SECOND);
    }
}
