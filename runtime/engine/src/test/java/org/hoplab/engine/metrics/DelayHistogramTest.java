package org.hoplab.engine.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DelayHistogramTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 7, 100, 10_001})
    void percentilesAreWithinABinOfThoseOfTheSortedDelays(int count) {
        Random random = new Random(count);
        long[] delays = LongStream.generate(() -> (long) StrictMath.pow(10, 12 * random.nextDouble()))
                .limit(count)
                .sorted()
                .toArray();
        DelayHistogram histogram = new DelayHistogram();
        Arrays.stream(delays).forEach(histogram::add);

        for (int percent = 1; percent <= 100; percent++) {
            double exact = (double) delays[(int) Math.ceil(count * percent / 100.0) - 1];
            assertThat(histogram.percentile(percent)).isCloseTo(exact, withinPercentage(0.8));
        }
        assertThat(histogram.mean()).isCloseTo(Arrays.stream(delays).average().orElseThrow(), withinPercentage(1e-9));
    }
}
