package org.hoplab.engine.metrics;

import java.util.OptionalDouble;
import org.hoplab.api.Time;

/** The counts and delays of one flow, or of all. */
public final class Tally {
    private final DelayHistogram delays = new DelayHistogram();
    private long generated;
    private long carriedBytes;

    void generated() {
        generated++;
    }

    void delivered(long delay) {
        delays.add(delay);
    }

    /** Payload that arrived after the warm-up, whenever it was generated. */
    void carried(int bytes) {
        carriedBytes += bytes;
    }

    public long generatedCount() {
        return generated;
    }

    public long deliveredCount() {
        return delays.count();
    }

    public long carriedBytes() {
        return carriedBytes;
    }

    public OptionalDouble goodputKbps(long time) {
        return time == 0 ? OptionalDouble.empty() : OptionalDouble.of(8.0 * carriedBytes / Time.toSeconds(time) / 1000);
    }

    /** Only defined if a packet has arrived. */
    public double meanDelayMs() {
        return delays.mean() / Time.MILLISECOND;
    }

    /** Only defined if a packet has arrived. */
    public double delayPercentileMs(int percent) {
        return delays.percentile(percent) / Time.MILLISECOND;
    }
}
