package org.hoplab.topology.randomgraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hoplab.acceptance.Project;
import org.hoplab.api.InputException;
import org.hoplab.api.world.Flow;
import org.hoplab.api.world.Topology;
import org.hoplab.scenario.Scenario;
import org.hoplab.testkit.Lab;
import org.jgrapht.Graph;
import org.jgrapht.GraphTests;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The topology {@code random-graph} and the traffic {@code random-pairs} and {@code random-hops}. */
class RandomSetUpTest {
    private static final Lab LAB = Lab.fromClassPath();
    private static final Path RANDOM = Project.bundled("gibbs/random");

    @Test
    void graphsAreConnectedEvenWhereMostDrawsAreNot() {
        for (int seed = 0; seed < 20; seed++) {
            Topology topology =
                    LAB.read(RANDOM, "topology.link-chance=0.1", "seed=" + seed).topology();
            Graph<Integer, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
            IntStream.range(0, 20).forEach(graph::addVertex);
            topology.links().forEach(link -> graph.addEdge(link.from(), link.to()));

            assertThat(GraphTests.isStronglyConnected(graph)).isTrue();
        }
    }

    @Test
    void linksEndsAndClassesComeWithTheirChances() {
        Scenario scenario = LAB.read(RANDOM, "topology.nodes=200", "traffic.0.flows=20000");

        assertThat(scenario.topology().links().size() / (200.0 * 199)).isCloseTo(0.2, within(0.01));
        assertThat(scenario.flows())
                .allMatch(flow -> flow.from() != flow.to()
                        && flow.source().packetsPerSecond().orElseThrow() == (flow.trafficClass() == 1 ? 25 : 125));
        assertThat(scenario.flows().stream()
                        .mapToInt(Flow::trafficClass)
                        .average()
                        .orElseThrow())
                .isCloseTo(1.5, within(0.015));
        assertThat(scenario.flows().stream().map(Flow::to).distinct()).hasSize(200);
    }

    @Test
    void theFlowsFollowTheSeedAndNotTheLoadOrTheRouting() {
        Function<String, List<Integer>> sources = setting ->
                LAB.read(RANDOM, setting).flows().stream().map(Flow::from).toList();

        assertThat(sources.apply("routing=aodv"))
                .isEqualTo(sources.apply("traffic.0.rate=1pps"))
                .isNotEqualTo(sources.apply("seed=2"));
    }

    @Test
    void randomHopsJoinsDifferentPairsAtTheDistanceAskedFor() {
        String grid = "topology={type: grid, rows: 4, columns: 4}";
        String traffic = "traffic={type: random-hops, hops: 5, rate: 1pps, max-rate: 2pps, flows: %d}";
        // In a grid of 4 by 4, eight pairs are five hops apart.
        List<Flow> flows = LAB.read(RANDOM, grid, traffic.formatted(8)).flows();
        assertThat(flows)
                .extracting(flow -> Set.of(flow.from(), flow.to()))
                .hasSize(8)
                .doesNotHaveDuplicates();
        assertThat(flows).allSatisfy(flow -> {
            assertThat(Math.abs(flow.from() / 4 - flow.to() / 4) + Math.abs(flow.from() % 4 - flow.to() % 4))
                    .isEqualTo(5);
            assertThat(flow.source().packetsPerSecond().orElseThrow()).isStrictlyBetween(1.0, 2.0);
        });
        assertThatThrownBy(() -> LAB.read(RANDOM, grid, traffic.formatted(9))).hasMessageContaining("has 8 pairs");
    }

    @ParameterizedTest
    @CsvSource({
        "topology.link-chance=0.001, is too low",
        "topology.nodes=1, needs two nodes",
        "traffic.0.class-rates=[], needs a number",
        "traffic.0.class-rates=[1e9], above the limit",
        "'traffic={type: random-hops, rate: 1pps, flows: 250001}', 250000",
        "'traffic={type: random-hops, rate: 1pps, range: 1m}', the topology has only links"
    })
    void whatCannotBeDrawnIsRefused(String setting, String cause) {
        assertThatThrownBy(() -> LAB.read(RANDOM, setting))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
