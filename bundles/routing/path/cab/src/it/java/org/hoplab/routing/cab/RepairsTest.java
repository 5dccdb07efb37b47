package org.hoplab.routing.cab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.acceptance.InlineTable;
import org.hoplab.acceptance.Project;
import org.hoplab.engine.Result;
import org.hoplab.engine.RouteEntry;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each repair mends, and what happens without it. */
class RepairsTest {
    private static final Lab LAB = Lab.fromClassPath();
    private static final Path FIGURE_6B = Project.bundled("cab/figure6b");
    private static final Path MESH = Project.bundled("cab/mesh");
    private static final Path CHAIN = Project.bundled("cab/chain");

    /** Going round the fast triangle at m puts the two slow links into different windows. */
    private static final String TRIANGLE = "s,m,1 m,d,1 m,x,100 x,y,100 y,m,100";

    @TempDir
    Path folder;

    private RouteEntry routeFromS(String links, String... settings) throws IOException {
        return Lab.finish(LAB.read(FIGURE_6B, onTable(links, settings))).routes().stream()
                .filter(route -> route.node().equals("s"))
                .findFirst()
                .orElseThrow();
    }

    private String[] onTable(String links, String... settings) throws IOException {
        return Stream.concat(
                        Stream.of(InlineTable.topology(folder, "source,target,bandwidth", links)), Stream.of(settings))
                .toArray(String[]::new);
    }

    @Test
    void asPrintedANodeKnowsFourHopsAndFigure6bComesOutAsInThePaper() {
        var simulation = Lab.finish(LAB.read(FIGURE_6B, "routing.variant=printed"));

        assertThat(simulation.routes())
                .filteredOn(route -> route.node().equals("s"))
                .singleElement()
                .satisfies(route -> {
                    assertThat(route.via()).containsExactly("a", "b", "v", "c");
                    assertThat(route.cost()).isCloseTo(20.0 / 7, within(1e-9));
                });
        assertThat(simulation.result().packets().delivered()).isEqualTo(30);
    }

    @Test
    void fourHopAdvertisementsMakeAWalkLookWiderThanThePath() throws IOException {
        RouteEntry printed = routeFromS(TRIANGLE, "routing.variant=printed");
        RouteEntry mended = routeFromS(TRIANGLE, "routing.variant=printed", "routing.whole-paths=true");

        assertThat(printed.via()).startsWith("m").endsWith("m");
        assertThat(printed.cost()).isCloseTo(1 / 1.03, within(1e-9));
        assertThat(mended.via()).containsExactly("m", "d");
        assertThat(mended.cost()).isCloseTo(0.5, within(1e-9));
    }

    /** The long way has 26 kbit/s over eight hops, and the short one 25 over two. */
    @ParameterizedTest
    @CsvSource({
        "dcf, variant=repaired, 2",
        "dcf, hop-penalty=0, 8",
        "slotted, variant=repaired, 8",
        "slotted, hop-penalty=0.01, 2"
    })
    void lengthIsChargedForWhereLinksContend(String mac, String setting, int hops) throws IOException {
        String links = "s,m,50 m,d,50 s,a,104 a,b,104 b,c,104 c,e,104 e,f,104 f,g,104 g,h,104 h,d,104";

        assertThat(routeFromS(links, "mac=" + mac, "routing." + setting).via()).hasSize(hops);
    }

    /** When b fails, the packets at a have to go back and round, which takes them five hops in place of three. */
    @ParameterizedTest
    @CsvSource({"1, true", "2, false"})
    void aPacketMayExceedItsPathByTheTtlMargin(int margin, boolean expires) throws IOException {
        Result result = LAB.run(
                FIGURE_6B,
                onTable(
                        "s,a,100 a,b,100 b,d,100 s,x,90 x,y,90 y,d,90",
                        "traffic.0.rate=20pps",
                        "events={at: 40s, fail: b}",
                        "routing.ttl-margin=" + margin));

        assertThat(result.hops().orElseThrow().max()).isEqualTo(expires ? 3 : 5);
        assertThat(result.packets().dropped().getOrDefault("ttl", 0L) > 0).isEqualTo(expires);
    }

    private static double meanEstimate(double controlShare, boolean ignoresFlood) {
        return IntStream.rangeClosed(1, 3)
                .mapToObj(seed -> LAB.run(
                        MESH,
                        "warmup=0s",
                        "duration=24s",
                        "seed=" + seed,
                        "routing.control-share=" + controlShare,
                        "routing.ignore-own-flood=" + ignoresFlood))
                .mapToDouble(result ->
                        result.flows().get(0).admission().estimateKbps().orElseThrow())
                .average()
                .orElseThrow();
    }

    /** A larger budget can find other paths, so the estimates need not be equal. */
    @Test
    void theEstimateDoesNotFallWithTheAmountThatIsAdvertised() {
        double sparing = meanEstimate(0.01, true);

        assertThat(meanEstimate(0.2, true)).isCloseTo(sparing, withinPercentage(10));
        assertThat(meanEstimate(0.2, false)).isLessThan(0.8 * sparing);
    }

    @Test
    void packetsStayOnTheirPathWhileTheTablesChangeUnderTheirLoad() {
        Result result = LAB.run(MESH, "seed=4", "routing.pin-flows=false", "duration=60s");

        assertThat(result.protocol().get("offPathPackets").total()).isZero();
        assertThat(result.hops().orElseThrow().max()).isBetween(4, 6);
    }

    @Test
    void backpressureKeepsTheFirstLinksOfAChainFromStarvingTheRest() {
        String[] chain = {"topology={type: line, nodes: 8, spacing: 200m}", "traffic.0.to=7", "duration=50s"};
        Result held = LAB.run(CHAIN, chain);
        Result unchecked = LAB.run(
                CHAIN,
                Stream.concat(Stream.of(chain), Stream.of("routing.backpressure=unlimited"))
                        .toArray(String[]::new));

        assertThat(unchecked.packets().dropped().get("queue-full")).isPositive();
        assertThat(held.packets().dropped().get("queue-full")).isZero();
        assertThat(held.goodputKbps().orElseThrow())
                .isGreaterThan(unchecked.goodputKbps().orElseThrow());
    }

    @Test
    void backpressureLeavesAggregationItsBacklog() {
        assertThat(aggregated("8")).isCloseTo(aggregated("unlimited"), withinPercentage(15));
    }

    private static double aggregated(String backpressure) {
        return LAB.run(
                        CHAIN,
                        "channel=links",
                        "mac={type: wifi, rate: mcs7}",
                        "routing.backpressure=" + backpressure,
                        "traffic={type: saturated, from: 0, to: 3, start: 10s, size: 1472B}",
                        "warmup=11s",
                        "duration=13s")
                .goodputKbps()
                .orElseThrow();
    }

    /** A frame arrives in one attempt of two, and the MAC makes one. */
    @ParameterizedTest
    @CsvSource({"0, 0.5", "3, 0.9375"})
    void eachResendIsAnotherChance(int resends, double delivered) {
        Result result = LAB.run(
                FIGURE_6B,
                "topology={type: line, nodes: 2}",
                "channel.p=0.5",
                "mac.retry-limit=1",
                "traffic={type: cbr, from: 0, to: 1, rate: 100pps}",
                "routing.resends=" + resends);

        assertThat(result.deliveryRatio()).hasValueCloseTo(delivered, within(0.03));
    }

    @Test
    void theSettingsInTheUpgradeNotesGiveTheRunOfTheFirstRelease() {
        Result result = LAB.run(
                MESH,
                "routing.variant=printed",
                "routing.whole-paths=true",
                "routing.steady-paths=true",
                "routing.reservation=source",
                "routing.ignore-own-flood=false");

        assertThat(result.fingerprint()).isEqualTo("86c5468b77efa2f1");
    }
}
