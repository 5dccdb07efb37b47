package org.hoplab.congestion.cubic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hoplab.api.Time.MILLISECOND;

import org.hoplab.api.transport.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CubicTest {
    /** A window whose acknowledgements come evenly spread over a fixed round trip. */
    private static final class Paced implements Window {
        private final long roundTrip;
        private long now;
        private double size = 10;
        private double threshold = Double.POSITIVE_INFINITY;

        Paced(long roundTrip) {
            this.roundTrip = roundTrip;
        }

        void acknowledge(Cubic cubic, long measured) {
            now += (long) ((double) roundTrip / size);
            cubic.acknowledged(1, measured);
        }

        void lose(Cubic cubic) {
            threshold = cubic.thresholdAfterLoss();
            size = threshold;
        }

        @Override
        public long now() {
            return now;
        }

        @Override
        public double size() {
            return size;
        }

        @Override
        public void resize(double segments) {
            size = segments;
        }

        @Override
        public double threshold() {
            return threshold;
        }

        @Override
        public void endSlowStart() {
            threshold = size;
        }

        @Override
        public double flight() {
            return size;
        }

        @Override
        public long smoothedRoundTrip() {
            return roundTrip;
        }

        @Override
        public long round() {
            return now / roundTrip;
        }
    }

    /** RFC 9438, section 5.1: the greater of 1.054 (RTT / p)^0.75 and Reno's 1.2 / sqrt(p). */
    @ParameterizedTest
    @CsvSource({"100, 100, 12", "100, 10000, 187", "10, 10000, 120", "10, 100000, 379"})
    void theMeanWindowUnderPeriodicLossIsThatOfTheResponseFunction(long roundTripMs, int period, double expected) {
        Paced window = new Paced(roundTripMs * MILLISECOND);
        Cubic cubic = new Cubic(window, new Cubic.Options(true, false, false));
        window.resize(expected);
        long began = 0;
        // Near its plateau the curve is flat, so the cycles take long to settle.
        for (int cycle = 0; cycle < 3_000_000 / period; cycle++) {
            began = window.now;
            window.lose(cubic);
            for (int i = 0; i < period; i++) {
                window.acknowledge(cubic, window.roundTrip);
            }
        }

        assertThat((double) period * window.roundTrip / (window.now - began)).isCloseTo(expected, withinPercentage(5));
    }

    @Test
    void aLossThatComesEarlyLowersThePlateau() {
        Paced window = new Paced(10 * MILLISECOND);
        Cubic cubic = new Cubic(window, new Cubic.Options(false, true, false));
        window.resize(100);
        window.lose(cubic);
        window.lose(cubic);
        // From 49 to the plateau of 0.85 * 70 takes the cube root of 10.5 / 0.4 seconds.
        while (window.now < 2972 * MILLISECOND) {
            window.acknowledge(cubic, window.roundTrip);
        }

        assertThat(window.size()).isCloseTo(59.5, withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource({"12, false", "13, true"})
    void slowStartEndsWhenTheDelayRisesByAnEighth(long riseMs, boolean ends) {
        Paced window = new Paced(1000 * MILLISECOND);
        Cubic cubic = new Cubic(window, new Cubic.Options(true, true, true));
        window.acknowledge(cubic, 100 * MILLISECOND);
        for (int i = 0; i < 100; i++) {
            window.acknowledge(cubic, (100 + riseMs) * MILLISECOND);
        }

        assertThat(window.isInSlowStart()).isEqualTo(!ends);
    }

    @Test
    void slowStartEndsWhenATrainOfAcknowledgementsFillsThePath() {
        Paced window = new Paced(100 * MILLISECOND);
        Cubic cubic = new Cubic(window, new Cubic.Options(true, true, true));
        for (int i = 0; i < 1000; i++) {
            window.acknowledge(cubic, window.roundTrip);
        }

        // The gaps fall to 2 ms at a window of 50, and it takes up to a round and a half more to see a train.
        assertThat(window.threshold()).isBetween(50.0, 50 * StrictMath.exp(1.5));
    }
}
