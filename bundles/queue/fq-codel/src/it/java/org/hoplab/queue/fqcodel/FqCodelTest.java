package org.hoplab.queue.fqcodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoplab.engine.Result;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On a link that carries 1,000 packets a second, whatever their size. */
class FqCodelTest {
    private static final String LINK = """
        duration: 30s
        warmup: 15s
        topology: {type: line, nodes: 2}
        channel: links
        mac: {type: slotted, queue: 1000}
        routing: static
        queue: fq-codel
        traffic: {type: cbr, from: 0, to: 1, rate: 1050pps}
        """;

    private final Lab lab = Lab.fromClassPath();

    private Result run(String routing, String... flows) {
        return lab.run(
                LINK,
                "duration=8s",
                "warmup=3s",
                "mac.queue=200",
                "routing=" + routing,
                Stream.of(flows)
                        .map(flow -> "{type: poisson, from: 0, to: 1, " + flow + "}")
                        .collect(Collectors.joining(", ", "traffic=[", "]")));
    }

    private static double packetsPerSecond(Result result, int flow, int bytes) {
        return result.flows().get(flow).goodputKbps().orElseThrow() * 1000 / 8 / bytes;
    }

    @ParameterizedTest
    @ValueSource(strings = {"static", "aodv", "exor", "divbar"})
    void theFlowsGetTheirMaxMinShares(String routing) {
        Result result = run(routing, "rate: 100pps", "rate: 700pps", "rate: 3000pps");

        assertThat(result.flows().get(0).delivered())
                .isCloseTo(result.flows().get(0).generated(), within(2L));
        double share = (1000 - packetsPerSecond(result, 0, 512)) / 2;
        assertThat(packetsPerSecond(result, 1, 512)).isCloseTo(share, withinPercentage(2));
        assertThat(packetsPerSecond(result, 2, 512)).isCloseTo(share, withinPercentage(2));
    }

    @Test
    void theSharesAreOfBytes() {
        Result result = run("static", "rate: 2000pps, size: 300B", "rate: 2000pps, size: 1200B");

        assertThat(packetsPerSecond(result, 0, 300)).isCloseTo(800, withinPercentage(1));
        assertThat(packetsPerSecond(result, 1, 1200)).isCloseTo(200, withinPercentage(1));
    }

    /** It waits half a slot for the next to begin, and takes one. */
    @Test
    void aSparseFlowGoesAtOnce() {
        assertThat(run("static", "rate: 20pps", "rate: 3000pps")
                        .flows()
                        .get(0)
                        .delayMs()
                        .orElseThrow()
                        .mean())
                .isCloseTo(1.5, within(0.2));
    }

    @Test
    void aHigherClassStillGoesFirst() {
        Result result = run("static", "rate: 2000pps, class: 2", "rate: 800pps");

        assertThat(packetsPerSecond(result, 1, 512)).isCloseTo(800, withinPercentage(5));
    }
}
