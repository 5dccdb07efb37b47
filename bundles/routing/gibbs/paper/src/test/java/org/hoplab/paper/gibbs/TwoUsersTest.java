package org.hoplab.paper.gibbs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.LongStream;
import org.hoplab.routing.gamecore.Association;
import org.hoplab.routing.gamecore.BestResponse;
import org.hoplab.routing.gamecore.GibbsSampler;
import org.hoplab.routing.gamecore.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TwoUsersTest {
    private static final double E = 0.1;

    private static double share(Rule rule, int steps, int seeds) {
        return (double) LongStream.rangeClosed(1, seeds)
                        .filter(seed -> TwoUsers.endsAtOptimum(rule, steps, seed))
                        .count()
                / seeds;
    }

    /** The chance of the optimum by the Markov chain over the four associations, from a uniform start. */
    private static double exactChance(GibbsSampler sampler, int steps) {
        double[][] chances = {{0.25, 0.25}, {0.25, 0.25}};
        for (int step = 1; step <= steps; step++) {
            double[][] next = new double[2][2];
            for (int first = 0; first < 2; first++) {
                for (int second = 0; second < 2; second++) {
                    Association from = Association.of(first, second);
                    double[] ofFirst = sampler.probabilities(TwoUsers.GAME.repercussions(0, from), step);
                    double[] ofSecond = sampler.probabilities(TwoUsers.GAME.repercussions(1, from), step);
                    for (int path = 0; path < 2; path++) {
                        next[path][second] += chances[first][second] * ofFirst[path] / 2;
                        next[first][path] += chances[first][second] * ofSecond[path] / 2;
                    }
                }
            }
            chances = next;
        }
        return chances[0][0];
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 5.8182", "1, 1, 21.8182", "0, 1, 41.3333", "1, 0, 41.3333"})
    void theGlobalCosts(int first, int second, double cost) {
        assertThat(TwoUsers.GAME.cost(Association.of(first, second))).isCloseTo(cost, within(5e-5));
    }

    @Test
    void theRepercussionDelaysAreThoseOfTableOne() {
        assertThat(TwoUsers.GAME.repercussions(0, TwoUsers.OPTIMUM))
                .containsExactly(new double[] {3.5 + 1 / (1 + E), 1 / (1 + 2 * E) - 1 / (1 + E) + 4 / E}, within(1e-9));
        assertThat(TwoUsers.GAME.repercussions(0, TwoUsers.TRAP))
                .containsExactly(
                        new double[] {0.5 - 1 / (1 + E) + 4 / E, 1 / (1 + E) - 1 / (1 + 2 * E) + 2 / E}, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"1, 0.500, 0.500", "10, 0.609, 0.612", "20, 0.867, 0.989"})
    void theChancesOfTheOptimumExactlyAndBySampling(double temperature, double early, double late) {
        GibbsSampler sampler = GibbsSampler.at(temperature);

        assertThat(exactChance(sampler, 100)).isCloseTo(early, within(5e-4));
        assertThat(exactChance(sampler, 10_000)).isCloseTo(late, within(5e-4));
        assertThat(share(sampler, 100, 2000)).isCloseTo(early, within(3 * Math.sqrt(early * (1 - early) / 2000)));
    }

    @Test
    void theDefaultTemperatureEndsAtTheOptimumWhereBestResponseDoesInHalf() {
        assertThat(exactChance(GibbsSampler.SCALED, 10_000)).isGreaterThan(0.99);
        assertThat(share(GibbsSampler.SCALED, 2000, 200)).isGreaterThanOrEqualTo(0.95);
        assertThat(share(BestResponse.EXACT, 100, 2000)).isCloseTo(0.5, within(0.034));
    }
}
