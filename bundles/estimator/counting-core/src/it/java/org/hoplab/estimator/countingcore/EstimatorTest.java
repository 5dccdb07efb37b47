package org.hoplab.estimator.countingcore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.hoplab.acceptance.InlineTable;
import org.hoplab.acceptance.Project;
import org.hoplab.api.Time;
import org.hoplab.engine.Result;
import org.hoplab.engine.Simulation;
import org.hoplab.scenario.Scenario;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EstimatorTest {
    private static final Lab LAB = Lab.fromClassPath();
    private static final String PAIR = """
            duration: 300s
            channel: links
            mac: slotted
            routing: {type: exor, variant: printed, plain-unicast: true}
            traffic:
              - {type: poisson, from: a, to: b, rate: 20pps}
              - {type: poisson, from: b, to: a, rate: 20pps}
            """;

    @TempDir
    Path folder;

    private String table(String rows) throws IOException {
        return InlineTable.topology(folder, "source,target,p", rows);
    }

    /** On one link ExOR's cost is one over the estimate. This is the estimate's mean over a period. */
    private static double estimateAt(String node, Simulation simulation, int fromSecond, int toSecond) {
        return IntStream.range(fromSecond, toSecond)
                .mapToDouble(second -> {
                    simulation.advanceTo(second * Time.SECOND);
                    return simulation.routes().stream()
                            .filter(route -> route.node().equals(node))
                            .mapToDouble(route -> 1 / route.cost())
                            .sum();
                })
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"probe, slotted", "passive, slotted", "blend, slotted", "probe, dcf", "passive, dcf", "blend, dcf"})
    void eachEndLearnsItsOwnDirectionOfAnAsymmetricLinkAndFollowsAChange(String estimator, String mac)
            throws IOException {
        Scenario scenario = LAB.read(
                PAIR,
                table("a,b,0.9 b,a,0.3"),
                "estimator=" + estimator,
                "mac=" + mac,
                "duration=2000s",
                "events={at: 1000s, swap: {channel: {type: links, p: 0.6}}}");
        Simulation simulation = new Simulation(scenario);

        assertThat(estimateAt("a", simulation, 50, 1000)).isCloseTo(0.9, within(0.03));
        assertThat(estimateAt("b", new Simulation(scenario), 50, 1000)).isCloseTo(0.3, within(0.03));
        assertThat(estimateAt("a", simulation, 1080, 2000)).isCloseTo(0.6, within(0.03));
        assertThat(simulation.result().globalKnowledge()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"probe", "passive", "blend"})
    void aNodeThatHearsNoReportKnowsNothingOfItsLink(String estimator) throws IOException {
        assertThat(Lab.finish(LAB.read(PAIR, table("a,b,1 b,a,0"), "estimator=" + estimator, "duration=30s"))
                        .routes())
                .isEmpty();
    }

    @Test
    void probesMeasureTheRateOfDataAndNotThatOfBroadcasts() throws IOException {
        Path loss = Files.writeString(folder.resolve("loss.csv"), "source,target,loss\na,b,100\n");
        // 11 Mbps needs -77.6 dBm, which is just the mean here; so Rayleigh fading lets 1/e of the frames through.
        Simulation simulation = new Simulation(LAB.read(
                PAIR,
                table("a,b,1"),
                "estimator=probe",
                "mac=dcf",
                "traffic.0.rate=0pps",
                "traffic.1.rate=0pps",
                "channel={type: matrix, file: '" + loss + "', power: 22.4dBm, reception: sinr, fading: rayleigh}"));

        assertThat(estimateAt("a", simulation, 50, 1000)).isCloseTo(1 / Math.E, within(0.03));
    }

    @ParameterizedTest
    @ValueSource(strings = {"dorcd", "exor"})
    void afterFailuresTheTablesConvergeAgainAndNoPacketCirclesForEver(String protocol) {
        Simulation simulation = new Simulation(LAB.read(
                PAIR,
                "topology={type: grid, rows: 3, columns: 3}",
                "estimator=probe",
                "routing=" + protocol,
                "traffic={type: cbr, from: 2, to: 0, rate: 5pps, stop: 70s}",
                "events=[{at: 20s, fail: 1}, {at: 60s, fail: 3}]"));

        simulation.advanceTo(59 * Time.SECOND);
        assertThat(simulation.routes())
                .filteredOn(route -> route.node().equals("2"))
                .singleElement()
                .satisfies(route -> {
                    assertThat(route.via()).containsExactly("5");
                    assertThat(route.cost()).isCloseTo(4, within(0.1));
                });

        // Now the destination is cut off, and the rest still has loops of four.
        simulation.advanceTo(150 * Time.SECOND);
        long transmissions = simulation.result().transmissions().data();
        simulation.advanceTo(200 * Time.SECOND);
        assertThat(simulation.routes()).isEmpty();
        assertThat(simulation.result().transmissions().data()).isEqualTo(transmissions);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dorcd", "exor", "divbar", "edivbar"})
    void leipzigRunsOver80211WithProbing(String protocol) {
        Result result = LAB.run(
                Project.shared("examples/leipzig.yaml"),
                "mac=dcf",
                "estimator=probe",
                "routing={type: " + protocol + ", variant: printed, plain-unicast: true}",
                "duration=60s");

        assertThat(result.globalKnowledge()).isEmpty();
        assertThat(result.flows().stream().filter(flow -> flow.delivered() > 0).count())
                .isGreaterThan(protocol.equals("divbar") ? 43 : 85);
        assertThat(result.packets().dropped().get("forwarding-order-lost"))
                .isGreaterThan(result.packets().droppedTotal() / 2);
    }
}
