package org.hoplab.mac.slotted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.hoplab.engine.Result;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlottedModelTest {
    private static final Lab LAB = Lab.fromClassPath();
    private static final String LINK = """
            duration: 1000s
            topology: {type: line, nodes: 2}
            channel: links
            mac: {type: slotted, slot: 1ms}
            routing: static
            traffic:
              - {type: poisson, from: 0, to: 1, rate: 100pps}
            """;

    /** M/G/1 with geometric service, and a vacation of one slot whenever the queue is empty. */
    @ParameterizedTest
    @CsvSource({"1, 0.5", "0.8, 0.1", "0.8, 0.56", "0.4, 0.2"})
    void oneLinkHasThePollaczekKhinchineDelay(double p, double perSlot) {
        double secondMoment = (2 - p) / (p * p);
        double expected = perSlot * secondMoment / (2 * (1 - perSlot / p)) + 0.5 + 1 / p;

        Result result = LAB.run(LINK, "channel.p=" + p, "traffic.0.rate=" + 1000 * perSlot + "pps");

        assertThat(result.delayMs().orElseThrow().mean()).isCloseTo(expected, withinPercentage(2));
    }

    @Test
    void aPacketBornOnABoundaryTakesOneSlotAHop() {
        Result result = LAB.run(
                LINK, "duration=10s", "topology.nodes=4", "traffic.0={type: cbr, from: 0, to: 3, rate: 1000pps}");

        assertThat(result.delayMs()).contains(new Result.Delay(3, 3, 3, 3));
        assertThat(result.packets().generated()).isEqualTo(10_000);
    }

    @Test
    void delayPercentilesAreThoseOfTheGeometricDistribution() {
        Result.Delay delay = LAB.run(LINK, "channel.p=0.4", "traffic.0={type: cbr, from: 0, to: 1, rate: 40pps}")
                .delayMs()
                .orElseThrow();

        // The least k with 1 - 0.6^k at 0.5, 0.95 and, by a narrow margin, 0.99.
        assertThat(delay.p50()).isEqualTo(2);
        assertThat(delay.p95()).isEqualTo(6);
        assertThat(delay.p99()).isBetween(9.0, 10.0);
    }

    @Test
    void theRetryLimitDropsTheShareThatNeedsMoreAttempts() {
        Result result = LAB.run(LINK, "channel.p=0.5", "mac.retry-limit=3");

        assertThat((double) result.packets().dropped().get("retry-limit")
                        / (double) result.packets().generated())
                .isCloseTo(0.125, withinPercentage(3));
    }

    @Test
    void classOneIsServedFirst() {
        Result result = LAB.run(
                LINK,
                "traffic.0={type: poisson, from: 0, to: 1, rate: 400pps, class: 2}",
                "traffic.1={type: poisson, from: 0, to: 1, rate: 400pps}");

        // Cobham's formula: the wait is R / ((1 - s_(k-1)) (1 - s_k)), and the residual R is always half a slot.
        assertThat(result.flows().get(1).delayMs().orElseThrow().mean()).isCloseTo(1 + 0.5 / 0.6, withinPercentage(2));
        assertThat(result.flows().get(0).delayMs().orElseThrow().mean())
                .isCloseTo(1 + 0.5 / (0.6 * 0.2), withinPercentage(3));
    }

    @Test
    void equalSendersShareAFullQueueEqually() {
        Result result = LAB.run(
                LINK,
                "duration=50s",
                "topology={type: star, leaves: 3}",
                "mac.queue=5",
                "traffic.0={type: cbr, from: [1, 2], to: 3, rate: 1000pps}");

        assertThat(result.flows())
                .allSatisfy(flow -> assertThat((double) flow.delivered()).isCloseTo(25_000, withinPercentage(2)));
    }

    @Test
    void aLimitInBytesHoldsAsManyPacketsAsFit() {
        Result result =
                LAB.run(LINK, "duration=1s", "mac={type: slotted, slot: 1s, queue: 5kB}", "traffic.0.size=600B");

        assertThat(result.packets().inFlight()).isEqualTo(8);
    }

    @Test
    void routesByHandOverruleTheShortest() {
        String[] grid = {"duration=1s", "topology={type: grid, rows: 2, columns: 2}"};

        assertThat(LAB.run(LINK, grid).hops()).contains(new Result.Hops(1, 1));
        assertThat(LAB.run(LINK, grid[0], grid[1], "routing.routes=[[0, 2, 3, 1]]")
                        .hops())
                .contains(new Result.Hops(3, 3));
    }
}
