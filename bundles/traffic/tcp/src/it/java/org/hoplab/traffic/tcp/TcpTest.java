package org.hoplab.traffic.tcp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.hoplab.api.InputException;
import org.hoplab.api.Plugin;
import org.hoplab.api.Time;
import org.hoplab.engine.Result;
import org.hoplab.engine.Simulation;
import org.hoplab.engine.TransportResult;
import org.hoplab.scenario.Kind;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Under the slotted MAC each node sends one packet in each millisecond, whatever its size. */
class TcpTest {
    private static final Lab LAB = Lab.fromClassPath();
    private static final String LINE = """
            duration: 10s
            topology: {type: line, nodes: 3, spacing: 100m}
            channel: links
            mac: slotted
            routing: static
            traffic: {type: tcp, from: 0, to: 2, size: 1000B}
            """;
    private static final String GRID = """
            duration: 200s
            topology: {type: grid, rows: 3, columns: 3, spacing: 100m}
            channel: {type: links, p: 0.9}
            mac: slotted
            routing: aodv
            traffic: {type: tcp, from: 0, to: 8, bytes: 300500B, size: 1000B, start: 20s}
            """;

    private static TransportResult transport(Result result) {
        return result.transport().orElseThrow();
    }

    private static void assertCompletes(long bytes, Simulation simulation) {
        for (long end = Time.SECOND; simulation.deliveredBytes() < bytes && end <= 200 * Time.SECOND; ) {
            simulation.advanceTo(end);
            end += Time.SECOND;
        }
        assertThat(simulation.deliveredBytes()).isEqualTo(bytes);
        assertThat(transport(simulation.result()).completed()).isOne();
    }

    /** The relay's 1000 slots a second carry a segment and its acknowledgement, or two segments and one. */
    @ParameterizedTest
    @CsvSource({"0s, 4000", "200ms, 5333"})
    void acknowledgementsArePacketsThatTakeTheirShareOfThePath(String ackDelay, double kbps) {
        Result result = LAB.run(LINE, "warmup=1s", "traffic.buffer=20kB", "traffic.ack-delay=" + ackDelay);

        assertThat(result.goodputKbps().orElseThrow()).isCloseTo(kbps, withinPercentage(0.5));
        assertThat(result.flows().get(0).goodputKbps()).isEqualTo(result.goodputKbps());
        assertThat(result.packets().generated()).isCloseTo(9000, within(20L));
        // Little's law, for a window of 20 segments.
        assertThat(transport(result).rttMs().orElseThrow()).isCloseTo(20 * 8000 / kbps, withinPercentage(3));
    }

    @Test
    void aQueueThatTcpKeepsFullIsNotUnstable() {
        Result result = LAB.run(LINE, "duration=30s", "mac.queue=10");

        assertThat(result.packets().dropped().get("queue-full")).isPositive();
        assertThat(transport(result).retransmits()).isPositive();
        assertThat(result.stability().isUnstable()).isFalse();
    }

    static Stream<String> routings() {
        return LAB.plugins(Kind.ROUTING).stream().map(Plugin::name);
    }

    @ParameterizedTest
    @MethodSource("routings")
    void everyRoutingCarriesATransferAndItsAcknowledgements(String routing) {
        assertCompletes(300_500, new Simulation(LAB.read(GRID, "routing=" + routing)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [{at: 20.2s, swap: {routing: dorcd}}, {at: 21s, swap: {routing: dsdv}}]
            [{at: 20.2s, swap: {mac: dcf}}, {at: 20.5s, swap: {mac: exponential}}]
            [{at: 20.2s, fail: [1, 4]}]
            [{at: 20.2s, fail: [5, 7]}, {at: 50s, recover: 7}]
            [{at: 20.2s, fail: 0}, {at: 25s, recover: 0}]
            """)
    void aTransferSurvivesSwapsAndBrokenRoutes(String events) {
        Simulation simulation = new Simulation(LAB.read(GRID, "events=" + events));

        assertCompletes(300_500, simulation);
        assertThat(transport(simulation.result()).completionS().mean().orElseThrow())
                .isGreaterThan(0.2);
    }

    @Test
    void aTransferThatIsAddedLaterGetsRoutesBackToItsSource() {
        assertThat(transport(LAB.run(
                                GRID,
                                "duration=30s",
                                "routing=dorcd",
                                "traffic={type: cbr, from: 0, to: 8, rate: 1pps}",
                                "events={at: 5s, set: {traffic: {type: tcp, from: 0, to: 8, bytes: 10kB}}}"))
                        .completed())
                .isOne();
    }

    /** The handshake takes four slots and its confirmation one. Then one segment needs two. */
    @Test
    void aSingleTransferHasItsCompletionTimeEvenInTheWarmUp() {
        Result result = LAB.run(LINE, "warmup=5s", "traffic.bytes=1kB", "traffic.start=1s");

        assertThat(result.flows().get(0).transport().orElseThrow().completionS().mean())
                .hasValueCloseTo(0.007, within(0.0011));
    }

    @Test
    void aStreamOffersItsMeanLoadAndFinishesWhatItBeganBeforeItsStop() {
        Result result = LAB.run(
                LINE,
                "duration=110s",
                "traffic={type: tcp, from: 0, to: 2, bytes: 5kB, shape: 3, interval: 100ms, stop: 100s}");

        assertThat(transport(result).transfers()).isCloseTo(1000, within(100L));
        assertThat(transport(result).completed()).isEqualTo(transport(result).transfers());
        assertThat(result.goodputKbps().orElseThrow()
                        * 110
                        / 8
                        / transport(result).transfers())
                .isCloseTo(5, withinPercentage(6));
        assertThat(result.stability().isUnstable()).isFalse();
    }

    @Test
    void aMissingWayBackIsWarnedOf(@TempDir Path folder) throws IOException {
        Path links = Files.writeString(folder.resolve("links.csv"), "source,target,p\n0,2,1\n2,0,0\n");

        assertThat(new Simulation(LAB.read(LINE, "topology={file: '" + links + "'}")).warnings())
                .anyMatch(warning -> warning.contains("no path from '2' to '0'"));
    }

    @Test
    void aStreamThatThePathCannotCarryIsUnstable() {
        Result result = LAB.run(LINE, "traffic.bytes=20kB", "traffic.interval=10ms");

        assertThat(result.stability().isUnstable()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "congestion=cubik, unknown congestion 'cubik'",
        "interval=1s, traffic.interval: needs bytes",
        "shape=1.5, traffic.shape: applies to a stream",
        "buffer=999B, traffic.buffer: must hold at least one segment"
    })
    void settingsThatCannotWorkAreRefused(String setting, String message) {
        assertThatThrownBy(() -> LAB.read(LINE, "traffic." + setting))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
