package org.hoplab.tool.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hoplab.api.link.Links;
import org.junit.jupiter.api.Test;

class CapacityTest {
    private static List<Links> network(double[][] delivery) {
        return Arrays.stream(delivery)
                .map(row -> Links.of(IntStream.range(0, row.length)
                        .filter(to -> row[to] > 0)
                        .boxed()
                        .collect(Collectors.toMap(to -> to, to -> row[to]))))
                .toList();
    }

    /** With one destination it is the least, over the sets of nodes without it, of what can leave a set over its demand. */
    @Test
    void oneDestinationGivesTheTightestCutFoundByBruteForce() {
        Random random = new Random(1);
        for (int trial = 0; trial < 150; trial++) {
            int nodes = 3 + random.nextInt(8);
            double[][] delivery = new double[nodes][nodes];
            List<Demand> demands = new ArrayList<>(List.of(new Demand(1, 0, 0.3)));
            for (int from = 1; from < nodes; from++) {
                for (int to = 0; to < nodes; to++) {
                    delivery[from][to] = from != to && random.nextBoolean() ? (1 + random.nextInt(10)) / 10.0 : 0;
                }
                demands.add(new Demand(from, 0, random.nextInt(3) / 10.0));
            }

            double tightest = Double.POSITIVE_INFINITY;
            for (int inside = 2; inside < 1 << nodes; inside += 2) {
                BitSet set = BitSet.valueOf(new long[] {inside});
                double leaving = set.stream()
                        .mapToDouble(from -> 1
                                - IntStream.range(0, nodes)
                                        .filter(to -> !set.get(to))
                                        .mapToDouble(to -> 1 - delivery[from][to])
                                        .reduce(1, (a, b) -> a * b))
                        .sum();
                double demand = demands.stream()
                        .filter(each -> set.get(each.from()))
                        .mapToDouble(Demand::perSlot)
                        .sum();
                tightest = demand > 0 ? Math.min(tightest, leaving / demand) : tightest;
            }

            assertThat(Capacity.scale(network(delivery), demands))
                    .as("trial %d", trial)
                    .isCloseTo(tightest, within(1e-5));
        }
    }

    @Test
    void destinationsShareANodesSlots() {
        double[][] star = {{0, 0.5, 0.25}, {0, 0, 0}, {0, 0, 0}};

        // A packet for node 1 takes 2 slots, and one for node 2 takes 4.
        assertThat(Capacity.scale(network(star), List.of(new Demand(0, 1, 0.1), new Demand(0, 2, 0.2))))
                .isCloseTo(1 / (0.1 * 2 + 0.2 * 4), within(1e-7));
    }

    @Test
    void flowsThatCrossShareTheirRelay() {
        double[][] line = {{0, 1, 0}, {0.8, 0, 0.5}, {0, 1, 0}};

        assertThat(Capacity.scale(network(line), List.of(new Demand(0, 2, 0.1), new Demand(2, 0, 0.1))))
                .isCloseTo(1 / (0.1 / 0.5 + 0.1 / 0.8), within(1e-7));
    }
}
