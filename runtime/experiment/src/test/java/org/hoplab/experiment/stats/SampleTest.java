package org.hoplab.experiment.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SampleTest {
    private static Estimate of(double... values) {
        Sample sample = new Sample();
        Arrays.stream(values).forEach(sample::add);
        return sample.estimate();
    }

    /** The quantiles are those of printed tables. The numbers 1 to n have a variance of n (n + 1) / 12. */
    @ParameterizedTest
    @CsvSource({"2, 12.706", "3, 4.303", "5, 2.776", "10, 2.262", "31, 2.042", "1001, 1.962"})
    void theHalfWidthIsStudents(int size, double quantile) {
        Estimate estimate = of(IntStream.rangeClosed(1, size).asDoubleStream().toArray());

        assertThat(estimate.mean()).isCloseTo((size + 1) / 2.0, within(1e-9));
        assertThat(estimate.halfWidth() / Math.sqrt((size + 1) / 12.0)).isCloseTo(quantile, within(0.0005));
    }

    /** Three standard errors of 20,000 trials are 0.46 points. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5, 30})
    void theIntervalCoversANormalMeanIn95PercentOfTrials(int size) {
        Random random = new Random(size);
        long covered = Stream.generate(() -> of(DoubleStream.generate(() -> 7 + 3 * random.nextGaussian())
                        .limit(size)
                        .toArray()))
                .limit(20_000)
                .filter(estimate -> estimate.low() <= 7 && 7 <= estimate.high())
                .count();

        assertThat((double) covered / 200).isCloseTo(95, within(0.46));
    }

    @Test
    void aLargeOffsetDoesNotSwampTheSpread() {
        assertThat(of(1e12 + 1, 1e12 + 2, 1e12 + 3).halfWidth()).isCloseTo(4.303 / Math.sqrt(3), within(0.001));
    }

    @Test
    void undefinedValuesAreNotCountedAndOneValueHasNoInterval() {
        assertThat(of(Double.NaN, 4)).isEqualTo(new Estimate(1, 4, Double.NaN));
        assertThat(of(Double.NaN).text()).isEqualTo("-");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            7.4812  | 0.1234  | 7.48 ± 0.12
            2096.4  | 135.2   | 2,096 ± 135
            99.9878 | 0.008   | 99.9878 ± 0.0080
            -3      | 0       | -3 ± 0
            99.9999 | 0       | 99.9999 ± 0
            """)
    void theDigitsShownFollowTheInterval(double mean, double halfWidth, String text) {
        assertThat(new Estimate(5, mean, halfWidth).text()).isEqualTo(text);
    }
}
