package org.hoplab.routing.opportunisticcore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PartialDiversityTest {
    private static final int STEPS = 20;

    @Test
    void onCorrelatedLinksTheBestSetIsThatOfASearchOverAllSets() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            List<Relay> relays = IntStream.range(0, 2 + random.nextInt(6))
                    .mapToObj(node -> new Relay(node, (1.0 + random.nextInt(STEPS)) / STEPS, 5 * random.nextDouble()))
                    .sorted(Comparator.comparingDouble(Relay::cost))
                    .toList();
            int limit = 1 + random.nextInt(4);
            double correlation = random.nextInt(5) / 4.0;
            double packets = 1 + random.nextInt(6);

            double least = IntStream.range(1, 1 << relays.size())
                    .filter(set -> Integer.bitCount(set) <= limit)
                    .mapToObj(set -> BitSet.valueOf(new long[] {set}).stream()
                            .mapToObj(relays::get)
                            .toList())
                    .mapToDouble(set -> cost(set, packets, correlation))
                    .min()
                    .orElseThrow();
            Candidates best = new PartialDiversity(limit, correlation).best(relays, packets);

            assertThat(best.size()).isLessThanOrEqualTo(limit);
            assertThat(best.cost(packets)).as("trial %d", trial).isCloseTo(least, within(1e-9));
        }
    }

    /** Sums over the sets S that may hear a frame, each with its P(S | i). */
    private static double cost(List<Relay> set, double packets, double correlation) {
        double[] chances = new double[1 << set.size()];
        for (int heard = 0; heard < chances.length; heard++) {
            chances[heard] = 1 - correlation;
            for (int k = 0; k < set.size(); k++) {
                double p = set.get(k).delivery();
                chances[heard] *= (heard >> k & 1) == 1 ? p : 1 - p;
            }
        }
        for (int step = 0; step < STEPS; step++) {
            int heard = 0;
            for (int k = 0; k < set.size(); k++) {
                heard |= (step + 0.5) / STEPS < set.get(k).delivery() ? 1 << k : 0;
            }
            chances[heard] += correlation / STEPS;
        }
        double onward = 0;
        for (int heard = 1; heard < chances.length; heard++) {
            onward += chances[heard]
                    * set.get(Integer.numberOfTrailingZeros(heard)).cost();
        }
        return (packets + onward) / (1 - chances[0]);
    }
}
