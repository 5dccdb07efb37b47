package org.hoplab.routing.staracore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EquationsTest {
    /** The nearest point x of a convex set is the one with (point - x) . (corner - x) <= 0 for each of its corners. */
    @Test
    void theProjectionIsTheNearestProbabilityVector() {
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            double[] point = random.doubles(1 + random.nextInt(6), -2, 2).toArray();
            double[] x = Equations.project(point);

            assertThat(Arrays.stream(x).sum()).isCloseTo(1, within(1e-12));
            assertThat(Arrays.stream(x).min().orElseThrow()).isNotNegative();
            double along = IntStream.range(0, x.length)
                    .mapToDouble(j -> (point[j] - x[j]) * x[j])
                    .sum();
            for (int corner = 0; corner < x.length; corner++) {
                assertThat(point[corner] - x[corner] - along).isLessThan(1e-12);
            }
        }
    }

    @Test
    void oneUpdateByHand() {
        double[] p = {0.75, 0.25};
        double[] q = Equations.explore(p, 0.2);
        double[] drift = Equations.drift(p, q, Equations.mean(p, new double[] {4, 8}), new double[] {4, 8});

        assertThat(q).containsExactly(new double[] {0.7, 0.3}, within(1e-12));
        assertThat(Equations.mean(q, new double[] {4, 8})).isCloseTo(5.2, within(1e-12));
        assertThat(drift).containsExactly(new double[] {0.7, -0.9}, within(1e-12));
        assertThat(Equations.update(p, drift, 0.1)).containsExactly(new double[] {0.83, 0.17}, within(1e-12));
        assertThat(Equations.forget(10, 20, 0.9)).isCloseTo(11, within(1e-12));
    }

    /** As printed D is 5.2, and the terms q (D - D_j) cancel, so that nothing is projected. */
    @Test
    void oneUpdateAsPrinted() {
        double[] p = {0.75, 0.25};
        double[] q = Equations.explore(p, 0.2);
        double[] delays = {4, 8};

        double[] drift = Equations.drift(p, q, Equations.mean(q, delays), delays);

        assertThat(Equations.update(p, drift, 0.1)).containsExactly(new double[] {0.834, 0.166}, within(1e-12));
    }

    /** With delays 1 + 4 x and 2 + x the equilibrium is x = 0.4, whatever the clocks and however slow a third path. */
    @ParameterizedTest
    @CsvSource({"1, 0", "0.001, -7", "1000, 5"})
    void theUpdatesEndAtTheWardropEquilibrium(double unit, double offset) {
        StepSize steps = new StepSize(new Options.Learning(0.1, true, 0, 0.03));
        double[] p = {1, 0, 0};
        for (int update = 0; update < 500; update++) {
            double[] q = Equations.explore(p, 0.03);
            double[] delays = DoubleStream.of(1 + 4 * q[0], 2 + (1 - q[0]), 1000)
                    .map(delay -> offset + unit * delay)
                    .toArray();
            double[] drift = Equations.drift(p, q, Equations.mean(p, delays), delays);
            p = Equations.update(p, drift, steps.next(drift, 0));
        }

        assertThat(Equations.explore(p, 0.03)).containsExactly(new double[] {0.4, 0.59, 0.01}, within(0.002));
    }
}
