package org.hoplab.channel.radiocore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hoplab.api.RandomStream;
import org.hoplab.api.Time;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Eight links, each sampled 200 times in each of 1000 periods of the Doppler frequency. */
class ClarkeFadingTest {
    private static final double DOPPLER = 20;
    private static final int SAMPLES_A_PERIOD = 200;
    private static final int PERIODS = 1000;
    private static final int LINKS = 8;

    private static ClarkeFading fading(double k) {
        RandomStream random = new RandomStream(1);
        return new ClarkeFading(DOPPLER, k, LINKS + 1, node -> random.nextSeed());
    }

    private static List<double[]> powers(double k) {
        ClarkeFading fading = fading(k);
        long step = Time.ofSeconds(1 / DOPPLER / SAMPLES_A_PERIOD);
        return IntStream.rangeClosed(1, LINKS)
                .mapToObj(node -> IntStream.range(0, PERIODS * SAMPLES_A_PERIOD)
                        .mapToDouble(sample -> fading.factor(0, node, sample * step))
                        .toArray())
                .toList();
    }

    /** The power series of J0 for a sign of -1, and of I0 for +1. */
    private static double bessel(double x, int sign) {
        double term = 1;
        double sum = 1;
        for (int m = 1; m < 60; m++) {
            term *= sign * x * x / (4.0 * m * m);
            sum += term;
        }
        return sum;
    }

    private static double covariance(double[] one, double[] other, int lag) {
        return IntStream.range(lag, one.length)
                .mapToDouble(i -> (one[i] - 1) * (other[i - lag] - 1))
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 4})
    void thePowerHasClarkesAutocorrelationAndRicesRateOfLevelCrossings(double k) {
        List<double[]> links = powers(k);

        for (int lag = 0; lag <= 2 * SAMPLES_A_PERIOD; lag += 20) {
            double j0 = bessel(2 * Math.PI * lag / SAMPLES_A_PERIOD, -1);
            double measured = 0;
            for (double[] link : links) {
                measured += covariance(link, link, lag) / LINKS;
            }
            double variance = (1 + 2 * k) / ((k + 1) * (k + 1));
            assertThat(measured / variance)
                    .as("lag %d", lag)
                    .isCloseTo((j0 * j0 + 2 * k * j0) / (1 + 2 * k), within(0.06));
        }
        for (double decibels : new double[] {-10, -5, 0, 3}) {
            double level = Decibels.toRatio(decibels);
            double perPeriod = Math.sqrt(2 * Math.PI * (k + 1) * level)
                    * StrictMath.exp(-k - (k + 1) * level)
                    * bessel(2 * Math.sqrt(k * (k + 1) * level), 1);
            long crossings = links.stream()
                    .mapToLong(link -> IntStream.range(1, link.length)
                            .filter(i -> link[i - 1] < level && link[i] >= level)
                            .count())
                    .sum();
            double above = links.stream()
                    .flatMapToDouble(Arrays::stream)
                    .filter(power -> power >= level)
                    .count();
            assertThat((double) crossings / LINKS / PERIODS).isCloseTo(perPeriod, withinPercentage(5));
            assertThat(above / LINKS / PERIODS / SAMPLES_A_PERIOD)
                    .isCloseTo(new Fading(0, k).exceeds(level), within(0.01));
        }
        assertThat(covariance(links.get(0), links.get(1), 0)).isCloseTo(0, within(0.05));
    }

    @Test
    void aLinkFadesAlikeInBothDirections() {
        ClarkeFading fading = fading(0);

        assertThat(fading.factor(2, 5, Time.SECOND)).isEqualTo(fading.factor(5, 2, Time.SECOND));
    }
}
