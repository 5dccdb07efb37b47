package org.hoplab.mac.wifi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hoplab.api.Settings;
import org.hoplab.api.link.Packet;
import org.hoplab.api.routing.Forwarding;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.Router;
import org.hoplab.api.routing.RoutingPlugin;
import org.hoplab.engine.Result;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AggregationTest {
    private static final String MAC = "mac={type: wifi, rate: mcs7, aggregation: true, queue: 200}";
    private static final String TRIANGLE = "topology={type: star, leaves: 2, radius: 5m}";

    private final Straight straight = new Straight();
    private final Lab lab = Lab.fromClassPath().and(straight);

    /** Sends straight to the destination, or from its source by way of node 1 with a chance. */
    private static final class Straight implements RoutingPlugin {
        final List<Long> delivered = new ArrayList<>();
        double detour;
        int detoured;

        @Override
        public String name() {
            return "straight";
        }

        @Override
        public String summary() {
            return "No routes";
        }

        @Override
        public Function<Node, Router> configure(Settings settings) {
            return node -> new Router() {
                @Override
                public Forwarding forward(Packet packet) {
                    return Forwarding.to(
                            packet, node.id() == 0 && node.random().chance(detour) ? 1 : packet.destination());
                }

                @Override
                public void delivered(Packet packet) {
                    delivered.add(packet.id());
                    detoured += packet.previousHop() == 1 ? 1 : 0;
                }
            };
        }
    }

    /** Every packet costs a frame, and every aggregate an answer. */
    private static double packetsPerAggregate(Result result) {
        Result.Transmissions sent = result.transmissions();
        return (double) sent.data() / (double) (sent.frames() - sent.data());
    }

    @Test
    void packetsArriveOnceAndInOrderThoughSubframesAreLost() {
        // At 23.2 dB about half of the subframes survive.
        Result result = lab.run(WifiTest.LINK, MAC, "warmup=0s", "topology.spacing=21.7m", "routing=straight");

        assertThat((double) result.packets().delivered()
                        / (double) result.transmissions().data())
                .isBetween(0.4, 0.7);
        assertThat(straight.delivered).hasSizeGreaterThan(1000).isSorted().doesNotHaveDuplicates();
        assertThat(result.packets().duplicates() + result.packets().droppedTotal())
                .isZero();
    }

    @Test
    void aNeighbourThatAnswersButDecodesNothingIsGivenUp() {
        Result result = lab.run(WifiTest.LINK, MAC, "warmup=0s", "topology.spacing=40m", "routing=straight");

        assertThat(result.packets().delivered()).isZero();
        assertThat(result.packets().dropped().get("retry-limit")).isPositive();
    }

    @Test
    void interleavedPacketsForTwoNeighboursAreAggregatedAndNeitherStarves() {
        Result result = lab.run(
                WifiTest.LINK,
                MAC,
                "warmup=0s",
                TRIANGLE,
                "traffic=[{type: poisson, from: 0, to: 1, rate: 4000pps, size: 1472B},"
                        + " {type: poisson, from: 0, to: 2, rate: 4000pps, size: 1472B}]");

        assertThat(packetsPerAggregate(result)).isGreaterThan(20);
        assertThat((double) result.flows().get(0).delivered()
                        / (double) result.packets().delivered())
                .isCloseTo(0.5, within(0.05));
    }

    @Test
    void packetsForSeveralDestinationsShareAnAggregate() {
        Result result = lab.run(
                WifiTest.LINK,
                MAC,
                "warmup=0s",
                "topology={type: star, leaves: 9, radius: 5m}",
                "routing={type: static, routes: [[1, 0, 2], [1, 0, 3], [1, 0, 4], [1, 0, 5]]}",
                "traffic="
                        + IntStream.rangeClosed(2, 5)
                                .mapToObj(to -> "{type: saturated, from: 1, backlog: 1, to: " + to + "}")
                                .toList());

        // One packet of each destination waits at the source; without sharing, its every frame would be a lone one.
        assertThat(packetsPerAggregate(result)).isGreaterThan(2);
    }

    @Test
    void aRandomSplitIsNotSkewed() {
        straight.detour = 0.2;
        lab.run(
                WifiTest.LINK,
                MAC,
                TRIANGLE,
                "routing=straight",
                "duration=2s",
                "mac.queue=10000",
                "traffic={type: cbr, from: 0, to: 2, rate: 100000pps, stop: 50ms, size: 100B}");

        assertThat(straight.delivered).hasSize(5000);
        assertThat(straight.detoured / 5000.0).isCloseTo(0.2, within(0.02));
    }

    /** A run fails by itself if its books do not balance. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void swapsAndFailuresWithManyFramesOutKeepTheBooks(int seed) {
        List<String> actions = List.of(
                "swap: {mac: {type: dcf}}",
                "swap: {mac: {type: wifi, rate: mcs4, aggregation: true, rts: true}}",
                "swap: {mac: {type: wifi, rate: minstrel, aggregation: true}}",
                "swap: {mac: {type: wifi, rate: ideal, aggregation: true, streams: 2}}",
                "swap: {routing: aodv}",
                "swap: {routing: exor}",
                "swap: {routing: static}",
                "swap: {channel: {type: links, range: 30m, p: 0.95}}",
                "swap: {channel: " + PeerCase.CHANNEL + "}",
                "swap: {queue: codel}",
                "swap: {queue: fq-codel}",
                "fail: 1}, {at: AT, recover: 1",
                "fail: 2}, {at: AT, recover: 2");
        Random random = new Random(seed);
        String events = IntStream.range(1, 60)
                .mapToObj(step -> ("{at: AT, " + actions.get(random.nextInt(actions.size())) + "}")
                        .replace("AT", 20_137 * step + "us"))
                .collect(Collectors.joining(", ", "events=[", ", {at: 1.3s, swap: {routing: static}}]"));

        Result result = lab.run(
                WifiTest.LINK,
                MAC,
                "mac.rate=mcs4",
                "seed=" + seed,
                "warmup=0s",
                "duration=6s",
                "topology={type: line, nodes: 4, spacing: 28m}",
                "traffic=[{type: poisson, from: 0, to: 3, rate: 2000pps, stop: 1.2s},"
                        + " {type: poisson, from: 2, to: 0, rate: 2000pps, stop: 1.2s, class: 2}]",
                events);

        assertThat(result.packets().delivered()).isPositive();
        assertThat(result.packets().inFlight()).isZero();
    }
}
