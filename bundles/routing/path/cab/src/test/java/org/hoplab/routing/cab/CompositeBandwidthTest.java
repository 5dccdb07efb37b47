package org.hoplab.routing.cab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hoplab.routing.pathcore.Weights.dominates;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CompositeBandwidthTest {
    private static void assertWeight(double[] weight, double... omegas) {
        assertThat(IntStream.rangeClosed(1, omegas.length)
                        .mapToDouble(part -> 1 / weight[part - 1])
                        .toArray())
                .containsExactly(omegas, within(1e-12));
    }

    private static double[] weigh(int window, double... links) {
        double[] weight = new CompositeBandwidth(window).none();
        for (int i = links.length - 1; i >= 0; i--) {
            weight = after(weight, links[i]);
        }
        return weight;
    }

    private static double[] after(double[] weight, double link) {
        double[] extended = weight.clone();
        new CompositeBandwidth(weight.length).extend(extended, link);
        return extended;
    }

    private static double[] path(double... links) {
        return weigh(4, links);
    }

    @Test
    void figure6b() {
        assertWeight(path(15, 60), 12, 12, 12, 15);
        assertWeight(path(20, 20), 10, 10, 10, 20);
        assertWeight(path(10, 15, 60), 60.0 / 11, 60.0 / 11, 6, 10);
        assertWeight(path(10, 20, 20), 5, 5, 20.0 / 3, 10);
        assertWeight(path(10, 10, 15, 60), 60.0 / 17, 15.0 / 4, 5, 10);
        assertWeight(path(10, 10, 20, 20), 10.0 / 3, 4, 5, 10);
        assertWeight(path(10, 10, 10, 20, 20), 20.0 / 7, 10.0 / 3, 5, 10);
        assertWeight(path(10, 10, 10, 15, 60), 30.0 / 11, 10.0 / 3, 5, 10);
        assertThat(dominates(path(10, 10, 10, 20, 20), path(10, 10, 10, 15, 60)))
                .isTrue();
        assertThat(dominates(path(10, 10, 15, 60), path(10, 10, 20, 20))).isFalse();
        assertThat(dominates(path(10, 10, 20, 20), path(10, 10, 15, 60))).isFalse();
    }

    @Test
    void figure1() {
        assertWeight(path(10, 10, 10, 10), 2.5, 10.0 / 3, 5, 10);
        assertWeight(path(10, 10, 20, 5), 20.0 / 9, 4, 5, 10);
        assertWeight(path(5, 10, 10, 10, 10), 2);
        assertWeight(path(5, 10, 10, 20, 5), 20.0 / 9);
    }

    @Test
    void example1() {
        assertWeight(weigh(3, 50, 100, 25, 20), 10);
        assertWeight(path(50, 100, 25, 20), 25.0 / 3);
    }

    private static double[] links(Random random) {
        return random.ints(1 + random.nextInt(8), 1, 20).asDoubleStream().toArray();
    }

    @Test
    void extendingTwoPathsByTheSameLinkKeepsTheirDominance() {
        Random random = new Random(1);
        int dominant = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            int window = 1 + random.nextInt(6);
            double[] one = weigh(window, links(random));
            double[] other = weigh(window, links(random));
            double link = 1 + random.nextInt(50);
            if (dominates(one, other)) {
                dominant++;
                assertThat(dominates(after(one, link), after(other, link))).isTrue();
            }
        }
        assertThat(dominant).isBetween(2000, 12_000);
    }

    private static double[] penalised(double... links) {
        Penalised weights = new Penalised(new CompositeBandwidth(4), 1.2);
        double[] weight = weights.none();
        for (int i = links.length - 1; i >= 0; i--) {
            weights.extend(weight, links[i]);
        }
        return weight;
    }

    @Test
    void aPenaltyMultipliesTheTimeForEachHopAndKeepsDominance() {
        Random random = new Random(3);
        int dominant = 0;
        for (int trial = 0; trial < 5000; trial++) {
            double[] one = links(random);
            double[] other = links(random);
            assertThat(penalised(one)[0]).isCloseTo(path(one)[0] * StrictMath.pow(1.2, one.length), within(1e-9));
            if (dominates(penalised(one), penalised(other))) {
                dominant++;
                double[] before = links(random);
                assertThat(penalised(joined(before, one))[0])
                        .isLessThanOrEqualTo(penalised(joined(before, other))[0] * (1 + 1e-6));
            }
        }
        assertThat(dominant).isGreaterThan(500);
    }

    private static double[] joined(double[] first, double[] then) {
        return DoubleStream.concat(Arrays.stream(first), Arrays.stream(then)).toArray();
    }

    @Test
    void theRecursionAgreesWithTheWindowFormula() {
        Random random = new Random(2);
        for (int trial = 0; trial < 5000; trial++) {
            int window = 1 + random.nextInt(6);
            double[] links = links(random);
            double narrowest = IntStream.range(0, links.length)
                    .mapToDouble(first -> 1
                            / Arrays.stream(links)
                                    .skip(first)
                                    .limit(window)
                                    .map(link -> 1 / link)
                                    .sum())
                    .min()
                    .orElseThrow();
            assertWeight(weigh(window, links), narrowest);
        }
    }
}
