package org.hoplab.observer.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hoplab.engine.Result;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;

class SeriesTest {
    private static final String OUTAGE = """
            duration: 4s
            topology: {type: line, nodes: 2}
            channel: links
            mac: {type: slotted, slot: 1ms, queue: 1000}
            routing: static
            observers: {type: series, interval: 500ms}
            traffic: {type: cbr, from: 0, to: 1, rate: 100pps, size: 125B}
            """;

    private static List<Double> values(Result result, String figure) {
        return result.observers().get(0).series().get(figure).stream()
                .map(Result.Point::value)
                .toList();
    }

    @Test
    void everyIntervalHasTheOfferedLoadUntilTheLinkFails() {
        Result result = Lab.fromClassPath().run(OUTAGE, "events={at: 3s, fail: 0}");

        assertThat(values(result, "goodputKbps")).containsExactly(100.0, 100.0, 100.0, 100.0, 100.0, 100.0, 0.0, 0.0);
        assertThat(values(result, "deliveryRatio").subList(0, 6)).containsOnly(1.0);
        assertThat(values(result, "delayMs").get(0))
                .isCloseTo(result.delayMs().orElseThrow().mean(), within(1e-9));
    }

    @Test
    void theIntervalsAddUpToTheRunsOwnFigures() {
        Result result = Lab.fromClassPath().run(OUTAGE, "routing=dsdv", "traffic.0.rate=1100pps");

        assertThat(values(result, "controlTrafficPps").stream()
                        .mapToDouble(rate -> rate / 2)
                        .sum())
                .isPositive()
                .isEqualTo((double) result.transmissions().control());
        assertThat(values(result, "backlogPackets").get(7)).isPositive().isEqualTo((double)
                result.packets().inFlight());
    }
}
