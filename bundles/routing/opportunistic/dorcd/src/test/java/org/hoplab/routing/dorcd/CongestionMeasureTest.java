package org.hoplab.routing.dorcd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.routing.opportunisticcore.PartialDiversity;
import org.hoplab.routing.opportunisticcore.Ranking.Outlook;
import org.hoplab.routing.opportunisticcore.Ranking.Rank;
import org.hoplab.routing.opportunisticcore.Relay;
import org.junit.jupiter.api.Test;

class CongestionMeasureTest {
    @Test
    void aPacketWaitsForTheQueuesOfAllDestinations() {
        Outlook busy = new Outlook(8, List.of(new Relay(1, 0.5, 3)), 4);
        Outlook idle = new Outlook(9, List.of(new Relay(2, 0.25, 0), new Relay(3, 0.5, 10), new Relay(4, 1, 20)), 0);

        List<Rank> ranks = new CongestionMeasure().rank(List.of(busy, idle), new PartialDiversity(4, 0));

        // Four packets drain in 8 slots. Node 3 ranks below V only because of them; node 4 does not.
        assertThat(ranks.get(0).cost()).isEqualTo(8 + 2 + 3);
        assertThat(ranks.get(1).candidates().relays()).extracting(Relay::node).containsExactly(2, 3);
        assertThat(ranks.get(1).cost()).isCloseTo(8 + (1 + 0.375 * 10) / 0.625, within(1e-12));
    }

    @Test
    void everyCandidateCostsLessThanTheNodeItself() {
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            List<Outlook> outlooks = Stream.generate(() -> new Outlook(
                            9,
                            IntStream.range(0, 1 + random.nextInt(7))
                                    .mapToObj(node -> new Relay(
                                            node, 0.05 + 0.95 * random.nextDouble(), 40 * random.nextDouble()))
                                    .sorted(Comparator.comparingDouble(Relay::cost)
                                            .thenComparingInt(Relay::node))
                                    .toList(),
                            random.nextInt(4)))
                    .limit(1 + random.nextInt(4))
                    .toList();
            int diversity = 1 + random.nextInt(6);

            for (Rank rank : new CongestionMeasure().rank(outlooks, new PartialDiversity(diversity, 0))) {
                assertThat(rank.candidates().relays())
                        .hasSizeBetween(1, diversity)
                        .allMatch(relay -> relay.cost() < rank.cost());
            }
        }
    }
}
