package org.hoplab.routing.pathcore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.hoplab.acceptance.Project;
import org.hoplab.acceptance.RandomNetwork;
import org.hoplab.api.Time;
import org.hoplab.engine.Simulation;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** CAB's rivals, and what all routings that exchange paths do about failures. */
class PathMetricsTest {
    private static final Lab LAB = Lab.fromClassPath();
    private static final Path FIGURE_6B = Project.bundled("cab/figure6b");
    private static final Path CHAIN = Project.bundled("cab/chain");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"min-hop", "etx", "iru"})
    void theRivalsFindTheLeastSumsOverLossyLinks(String routing) throws IOException {
        for (int seed = 0; seed < 8; seed++) {
            RandomNetwork network = new RandomNetwork(seed, 20, 0.12);
            double[][] p = network.delivery;
            double[] least = new double[network.size];
            Arrays.fill(least, 1, least.length, Double.POSITIVE_INFINITY);
            for (int step = 0; step < network.size * network.size; step++) {
                int from = step % network.size;
                for (int to = 0; to < network.size; to++) {
                    double[] there = p[to];
                    long disturbed = IntStream.range(0, network.size)
                            .filter(node -> p[from][node] + there[node] > 0)
                            .count();
                    double etx = 1 / (p[from][to] * p[to][from]);
                    double link =
                            routing.equals("min-hop") ? 1 : routing.equals("etx") ? etx : etx * (double) disturbed;
                    least[from] = p[from][to] > 0 ? Math.min(least[from], link + least[to]) : least[from];
                }
            }
            Simulation simulation = Lab.finish(LAB.read(
                    FIGURE_6B,
                    network.topologyIn(folder),
                    "routing=" + routing,
                    "traffic={type: cbr, from: all, to: 0, rate: 1pps}",
                    "duration=39.9s"));
            assertThat(simulation.routes())
                    .hasSize(network.size - 1)
                    .allSatisfy(route -> assertThat(route.cost())
                            .isCloseTo(least[Integer.parseInt(route.node())], withinPercentage(1e-4)));
            assertThat(simulation.result().packets().droppedTotal()).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({"cab, slotted", "cab, dcf", "etx, dcf", "iru, slotted", "min-hop, dcf"})
    void routesGoRoundAFailureAndVanishWithTheLastPath(String routing, String mac) {
        Simulation simulation = new Simulation(LAB.read(
                CHAIN,
                "topology={type: grid, rows: 5, columns: 5}",
                "channel=links",
                "mac=" + mac,
                "routing=" + routing,
                "traffic={type: cbr, from: 4, to: 0, rate: 5pps}",
                "warmup=40s",
                "duration=200s",
                "events=[{at: 20s, fail: [1, 6, 11]}, {at: 60s, fail: 5}, {at: 120s, recover: all}]"));
        simulation.advanceTo(60 * Time.SECOND);
        assertThat(simulation.result().packets().delivered()).isGreaterThan(97);
        simulation.advanceTo(110 * Time.SECOND);
        assertThat(simulation.routes()).isEmpty();
        simulation.advanceTo(140 * Time.SECOND);
        assertThat(simulation.routes()).hasSize(24);
        assertThat(simulation.result().packets().inFlight()).isLessThan(5);
    }
}
