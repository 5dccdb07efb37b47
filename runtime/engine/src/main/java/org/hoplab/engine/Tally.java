package org.hoplab.engine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hoplab.api.Time;

/** The counts and delays of one flow, or of all. */
final class Tally {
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

    long generatedCount() {
        return generated;
    }

    long deliveredCount() {
        return delays.count();
    }

    OptionalDouble goodputKbps(long time) {
        return time == 0 ? OptionalDouble.empty() : OptionalDouble.of(8.0 * carriedBytes / Time.toSeconds(time) / 1000);
    }

    /** The percentiles from 1 to 100; none if nothing arrived. */
    List<Double> delayPercentilesMs() {
        return IntStream.rangeClosed(1, delays.count() == 0 ? 0 : 100)
                .mapToObj(percent -> delays.percentile(percent) / Time.MILLISECOND)
                .toList();
    }

    Optional<Result.Delay> delayMs() {
        double ms = Time.MILLISECOND;
        return delays.count() == 0
                ? Optional.empty()
                : Optional.of(new Result.Delay(
                        delays.mean() / ms,
                        delays.percentile(50) / ms,
                        delays.percentile(95) / ms,
                        delays.percentile(99) / ms));
    }
}
