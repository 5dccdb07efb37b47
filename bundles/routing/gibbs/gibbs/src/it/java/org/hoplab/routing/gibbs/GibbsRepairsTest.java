package org.hoplab.routing.gibbs;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.hoplab.acceptance.Project;
import org.hoplab.engine.PacketEvent;
import org.hoplab.engine.Result;
import org.hoplab.engine.Simulation;
import org.hoplab.scenario.Scenario;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What each repair changes, and that the protocol as printed and as released can still be had. */
class GibbsRepairsTest {
    private static final Lab LAB = Lab.fromClassPath();
    private static final Path RELAY = Project.bundled("gibbs/relay");
    private static final String RADIO = """
            duration: 60s
            warmup: 20s
            channel: links
            mac: dcf
            routing: gibbs
            traffic: {type: cbr, from: s, to: d, rate: 5pps, stop: 59s}
            """;

    @TempDir
    Path folder;

    private String links(String rows) throws IOException {
        return "topology.file="
                + Files.writeString(folder.resolve("links.csv"), "source,target,p\n" + rows.replace(' ', '\n'));
    }

    private static double total(Result result, String figure) {
        return requireNonNull(result.protocol().get(figure)).total();
    }

    @ParameterizedTest
    @ValueSource(strings = {"load", "delay"})
    void asPrintedTheFlowLeavesTheOverloadedRelayAndTheResultOwnsUpToTheGlobalCount(String mode) {
        Result result = LAB.run(RELAY, "routing.variant=printed", "routing.mode=" + mode, "duration=40s", "warmup=25s");

        assertThat(result.hops().orElseThrow().mean()).isGreaterThan(2.45);
        assertThat(result.globalKnowledge()).containsExactly("routing/gibbs");
    }

    /** With data both ways, every query and report finds a packet to ride on. */
    @Test
    void reportsCarriedOnDataNeedNoFrames() throws IOException {
        String network = links("s,a,1 a,d,1");
        Function<Boolean, Result> run = own -> LAB.run(
                RADIO,
                network,
                "mac=slotted",
                "traffic=[{type: cbr, from: s, to: d, rate: 50pps}, {type: cbr, from: d, to: s, rate: 50pps}]",
                "routing={type: gibbs, paths: 1, report-packets: " + own + "}");

        assertThat(run.apply(false).transmissions().control()).isZero();
        assertThat(run.apply(true).transmissions().control()).isGreaterThan(200);
    }

    @Test
    void reportsCarriedOnDataStillLeadToDecisions() {
        Result result = LAB.run(RELAY, "routing.report-packets=false", "duration=20s", "warmup=15s");

        assertThat(total(result, "decisions")).isGreaterThan(3);
        assertThat(result.globalKnowledge()).isEmpty();
    }

    /** The relay's stamp is where the last measurement begins, so only the difference of two clocks remains. */
    @Test
    void timeStampsNeedClocksThatAgree() throws IOException {
        String network = links("s,a,1 a,d,1");
        Function<String, Double> cost = offset -> Lab.finish(LAB.read(
                        RADIO,
                        network,
                        "mac=slotted",
                        "traffic.rate=50pps",
                        "duration=30s",
                        "routing={type: gibbs, mode: delay, local-clocks: false}",
                        "clocks={offsets: [{node: a, offset: " + offset + "}]}"))
                .routes()
                .get(0)
                .cost();

        assertThat(cost.apply("30ms") - cost.apply("0s")).isCloseTo(30, within(0.5));
    }

    @Test
    void threeGoodLinksArePreferredToOneWeakLink() throws IOException {
        String network = links("s,d,0.3 s,a,1 a,b,1 b,d,1");

        assertThat(LAB.run(RADIO, network, "traffic.rate=20pps")
                        .hops()
                        .orElseThrow()
                        .mean())
                .isGreaterThan(2.8);
    }

    /** Most acknowledgements from b are lost, so a sends each packet again although b has it. */
    @Test
    void aRelayPassesARepeatedPacketOnOnce() throws IOException {
        String network = links("s,a,1 a,s,1 a,b,0.9 b,a,0.2 b,d,1 d,b,1");

        assertThat(arrivalsAtD(network, true)).isNotEmpty().doesNotHaveDuplicates();
        List<Long> passed = arrivalsAtD(network, false);
        assertThat(passed).hasSizeGreaterThan(Set.copyOf(passed).size());
    }

    /** The packets that have come to d, once for each time. */
    private static List<Long> arrivalsAtD(String network, boolean dropsDuplicates) {
        Scenario scenario =
                LAB.read(RADIO, network, "topology.directed=true", "routing.drop-duplicates=" + dropsDuplicates);
        Simulation simulation = new Simulation(scenario);
        List<Long> packets = new ArrayList<>();
        simulation.observe(event -> {
            if (event.step() == PacketEvent.Step.RECEIVED
                    && scenario.topology().names().get(event.node()).equals("d")) {
                packets.add(event.packet());
            }
        });
        simulation.advanceTo(scenario.duration());
        return packets;
    }

    /** One request in 64 crosses all three links; with 16 copies at each node, nearly every one does. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void aSearchCrossesAChainOfWeakLinks(int seed) throws IOException {
        Result result = LAB.run(
                RADIO, links("s,a,0.25 a,b,0.25 b,d,0.25"), "traffic.rate=1pps", "traffic.stop=50s", "seed=" + seed);

        assertThat(result.deliveryRatio()).hasValue(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.3pps", "4pps"})
    void onLeipzigOver80211NoPacketsAreLeftWaitingForAPath(String rate) {
        Result.Packets packets = LAB.run(
                        Project.shared("examples/leipzig-radio.yaml"),
                        "routing=gibbs",
                        "estimator=[]",
                        "traffic.0.rate=" + rate,
                        "seed=7")
                .packets();

        assertThat(packets.inFlight() + packets.dropped().getOrDefault("no-route", 0L))
                .isLessThan(packets.generated() / 33);
    }

    /** The fingerprint is the one that release 0.1.0 gives. */
    @Test
    void fiveSettingsRestoreTheFirstRelease() {
        Result result = LAB.run(
                Project.bundled("gibbs/random"),
                "routing.avoid-weak-links=false",
                "routing.break-after=1",
                "routing.share-paths=false",
                "routing.request-copies=1",
                "routing.drop-duplicates=false");

        assertThat(result.fingerprint()).isEqualTo("a37d0fe2ec345ba6");
    }
}
