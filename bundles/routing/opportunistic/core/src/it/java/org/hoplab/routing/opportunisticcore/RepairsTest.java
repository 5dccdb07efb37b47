package org.hoplab.routing.opportunisticcore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.hoplab.acceptance.InlineTable;
import org.hoplab.acceptance.Project;
import org.hoplab.acceptance.RandomNetwork;
import org.hoplab.engine.Result;
import org.hoplab.engine.RouteEntry;
import org.hoplab.engine.Simulation;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each repair does, and that the printed protocols and those of release 0.1.0 can still be had. */
class RepairsTest {
    private static final Lab LAB = Lab.fromClassPath();
    private static final String LINE = """
            duration: 30s
            topology: {type: line, nodes: 4}
            channel: links
            mac: slotted
            routing: dorcd
            traffic: {type: cbr, from: 0, to: 3, rate: 2pps}
            """;

    @TempDir
    Path folder;

    private String table(String rows) throws IOException {
        return InlineTable.topology(folder, "source,target,p", rows);
    }

    private static RouteEntry routeAt(String node, Simulation simulation) {
        return simulation.routes().stream()
                .filter(route -> route.node().equals(node))
                .findFirst()
                .orElseThrow();
    }

    private static double delay(Result result) {
        return result.delayMs().orElseThrow().mean();
    }

    @Test
    void withoutTheEscapeLeipzigIsTheRunOfTheFirstRelease() {
        assertThat(LAB.run(Project.shared("examples/leipzig.yaml"), "routing.escape-loops=false")
                        .fingerprint())
                .isEqualTo("033711d897991745");
    }

    /** The fingerprints are those that release 0.1.0 prints, and the settings those of the page on upgrading. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dorcd   | count-hops: true, time-average: true | 417f70abc0f5e97c
            exor    | count-hops: true                     | c1bdcce95caaad03
            edivbar | count-hops: true                     | 8162da4377992184
            divbar  | draw-ties: false                     | 7c8093d4619147b0
            corcd   | ttl: 64                              | 679024ee2e88529f
            """)
    void settingsRestoreTheFirstReleaseOverARadio(String protocol, String settings, String fingerprint) {
        Result result = LAB.run(
                """
                duration: 8s
                topology: {type: grid, rows: 3, columns: 3, spacing: 200m}
                channel: {type: links, range: 300m, p: 0.7}
                mac: dcf
                estimator: probe
                traffic: {type: poisson, from: [4, 6, 8], to: 0, rate: 20pps}
                """,
                "routing={type: %s, diversity: 2, variant: printed, plain-unicast: true, %s}"
                        .formatted(protocol, settings));

        assertThat(result.fingerprint()).isEqualTo(fingerprint);
    }

    @Test
    void theEscapeKeepsStaleCostsFromSlowingLeipzig() {
        Function<String, Result> run = routing -> LAB.run(
                Project.shared("examples/leipzig.yaml"),
                "routing=" + routing,
                "traffic.0.rate=10pps",
                "duration=30s",
                "warmup=20s");

        double exor = delay(run.apply("exor"));

        assertThat(delay(run.apply("dorcd"))).isLessThan(1.5 * exor);
        assertThat(delay(run.apply("{type: dorcd, escape-loops: false}"))).isGreaterThan(10 * exor);
    }

    /** Node 0 is in a ring of five, and its good way out fails. No way from d has more than five hops. */
    @Test
    void holdDownKeepsARingFromCountingUp() throws IOException {
        String ring = table("0,a,1 a,c,1 c,d,1 d,b,1 b,0,1 0,x,1 x,3,1 0,y,0.05 y,0,1 y,3,1");
        Function<String, Result> run = holdDown -> LAB.run(
                LINE,
                ring,
                "routing={type: exor, hold-down: " + holdDown + "}",
                "traffic={type: cbr, from: d, to: 3, rate: 20pps, start: 5s}",
                "events={at: 10s, fail: x}");

        Result held = run.apply("true");

        assertThat(held.hops().orElseThrow().max()).isLessThanOrEqualTo(5);
        assertThat(held.packets().droppedTotal()).isZero();
        assertThat(run.apply("false").packets().dropped()).containsKey("ttl");
    }

    /** Three packets come just before the cycle ends at 2 s, and the slot in which the first leaves ends after it. */
    @ParameterizedTest
    @CsvSource({"printed, 0.5s, 3", "printed, 1s, 1.5", "repaired, 0.5s, 0.002"})
    void theBacklogIsSampledAsPrintedOrAveragedOverTime(String variant, String cycle, double backlog) {
        Simulation simulation = Lab.finish(LAB.read(
                LINE,
                "duration=" + (cycle.equals("1s") ? "3.1s" : "2.6s"),
                "topology.nodes=2",
                "mac.slot=1.5ms",
                "routing={type: dorcd, variant: %s, cycle: %s}".formatted(variant, cycle),
                "traffic={type: cbr, from: 0, to: 1, rate: 1000kpps, start: 1999.5ms, stop: 1999.503ms}"));

        assertThat(routeAt("0", simulation).cost()).isCloseTo(1 + backlog, within(1e-4));
    }

    /**
     * Either of two relays hears a frame with 0.75 on independent links and 0.5 on fully correlated ones, and each then
     * needs one attempt.
     */
    @ParameterizedTest
    @CsvSource({"dorcd, 0, 0.75", "dorcd, 0.6, 0.6", "dorcd, 1, 0.5", "corcd, 0.6, 0.6"})
    void onCorrelatedLinksCostAndTransmissionsFollowRemarkFour(String protocol, double correlation, double success)
            throws IOException {
        Simulation simulation = Lab.finish(LAB.read(
                LINE,
                table("0,a,0.5 0,b,0.5 a,3,1 b,3,1"),
                "channel.correlation=" + correlation,
                "routing={type: %s, correlation: %s}".formatted(protocol, correlation),
                "duration=210s",
                "traffic={type: cbr, from: 0, to: 3, rate: 40pps, start: 5s, stop: 205s}"));
        Result result = simulation.result();

        assertThat(routeAt("0", simulation).cost()).isCloseTo(1 / success + 1, within(1e-9));
        assertThat((double) result.transmissions().data()
                        / (double) result.packets().delivered())
                .isCloseTo(1 / success + 1, withinPercentage(2));
    }

    /** A short frame at 11 Mbps is sent again sooner than a handshake is over; a long one at 1 Mbps is not. */
    @ParameterizedTest
    @CsvSource({"11Mbps, 100B, true, 1", "1Mbps, 1500B, true, 3", "11Mbps, 100B, false, 3"})
    void candidatesAreAddedOnlyWhereTheySaveAirtime(String rate, String size, boolean airtime, int candidates)
            throws IOException {
        Simulation simulation = Lab.finish(LAB.read(
                LINE,
                table("0,a,0.6 0,b,0.6 0,c,0.6 a,0,1 b,0,1 c,0,1 a,3,1 b,3,1 c,3,1"),
                "duration=10s",
                "mac={type: dcf, data-rate: " + rate + "}",
                "routing={type: exor, airtime: " + airtime + "}",
                "traffic.size=" + size));

        assertThat(routeAt("0", simulation).via()).hasSize(candidates);
    }

    /** The cost's unit is an exchange that loses nothing: 50 + 310 + 12,704 + 10 + 304 microseconds here. */
    @Test
    void theCostByAirtimeIsTheTimeThatASaturatedSenderTakes() throws IOException {
        Simulation simulation = Lab.finish(LAB.read(
                LINE,
                table("0,3,0.6 3,0,0.9"),
                "duration=105s",
                "warmup=5s",
                "mac={type: dcf, data-rate: 1Mbps}",
                "routing={type: exor, plain-unicast: false, advertise-interval: 2s}",
                "traffic={type: saturated, from: 0, to: 3, size: 1500B}"));

        double microsEach = 100e6 / (double) simulation.result().packets().delivered();

        assertThat(routeAt("0", simulation).cost() * 13_378).isCloseTo(microsEach, withinPercentage(4));
    }

    @ParameterizedTest
    @CsvSource({"dcf, true, b", "dcf, false, a", "slotted, true, a"})
    void aLinkWhoseAnswersAreLostIsAvoidedWhereTheMacNeedsThem(String mac, boolean twoWay, String relay)
            throws IOException {
        Simulation simulation = Lab.finish(LAB.read(
                LINE,
                table("0,a,1 a,0,0.3 0,b,0.8 b,0,1 a,3,1 b,3,1"),
                "mac=" + mac,
                "routing={type: exor, diversity: 1, two-way: " + twoWay + "}"));

        assertThat(routeAt("0", simulation).via()).containsExactly(relay);
    }

    @ParameterizedTest
    @CsvSource({"dorcd", "exor", "divbar", "edivbar", "corcd"})
    void noPacketTakesABarredDirection(String protocol) throws IOException {
        Result result = LAB.run(
                LINE, table("0,3,1 0,a,1 a,3,1"), "routing={type: " + protocol + ", barred: [{from: 0, to: 3}]}");

        assertThat(result.packets().delivered()).isEqualTo(60);
        assertThat(result.hops().orElseThrow().mean()).isGreaterThanOrEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"slotted, 1", "slotted, 2", "dcf, 1", "dcf, unlimited"})
    void divbarWithFewCandidatesFindsItsDestination(String mac, String diversity) throws IOException {
        String routing = "routing={type: divbar, diversity: " + diversity + "}";
        // In the second network the three best links form a triangle that leads nowhere.
        for (String topology : List.of("topology.nodes=4", table("0,a,1 a,b,1 b,0,1 b,c,0.9 c,3,0.8"))) {
            assertThat(LAB.run(LINE, topology, "mac=" + mac, routing).packets().delivered())
                    .as(topology)
                    .isGreaterThanOrEqualTo(58);
        }
    }

    @Test
    void onRandomNetworksDivbarDeliversAsMuchWithOneCandidateAsWithAll() throws IOException {
        for (int seed = 0; seed < 10; seed++) {
            String topology = new RandomNetwork(seed, 6, 0.4).topologyIn(folder);
            Function<String, Double> delivery = diversity -> LAB.run(
                            LINE, topology, "duration=100s", "routing={type: divbar, diversity: " + diversity + "}")
                    .deliveryRatio()
                    .orElseThrow();

            assertThat(delivery.apply("1")).as("seed %d", seed).isGreaterThan(delivery.apply("unlimited") - 0.1);
        }
    }

    @ParameterizedTest
    @CsvSource({"dorcd/long-links, 90s, exor, etx", "dorcd/busy-relay, 28s, dorcd, etx exor"})
    void eachShowcaseHasTheWinnerThatItNames(String scenario, String duration, String winner, String rivals) {
        Function<String, Double> delay =
                routing -> delay(LAB.run(Project.bundled(scenario), "duration=" + duration, "routing=" + routing));

        double least = delay.apply(winner);

        assertThat(rivals.split(" ")).allMatch(rival -> least < 0.8 * delay.apply(rival));
    }

    @ParameterizedTest
    @CsvSource({"dorcd", "exor", "edivbar"})
    void overAFadingRadioWithMeasuredLinksDeliveryIsWithinTwoPointsOfEtxs(String protocol) {
        Function<String, Double> delivery =
                routing -> LAB.run("""
                        duration: 45s
                        warmup: 15s
                        topology: {type: grid, rows: 4, columns: 4, spacing: 170m}
                        channel: {type: log-distance, range: 250m, fading: rician, k-factor: 4}
                        mac: dcf
                        estimator: probe
                        traffic: {type: poisson, from: [3, 12, 15], to: 0, rate: 6pps, size: 512B}
                        """, "routing=" + routing).deliveryRatio().orElseThrow();

        assertThat(delivery.apply(protocol)).isGreaterThan(delivery.apply("etx") - 0.02);
    }
}
