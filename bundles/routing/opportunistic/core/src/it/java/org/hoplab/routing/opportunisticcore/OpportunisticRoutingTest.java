package org.hoplab.routing.opportunisticcore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hoplab.acceptance.Project;
import org.hoplab.acceptance.RandomNetwork;
import org.hoplab.api.Time;
import org.hoplab.engine.Result;
import org.hoplab.engine.RouteEntry;
import org.hoplab.engine.Simulation;
import org.hoplab.testkit.Lab;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpportunisticRoutingTest {
    private static final Lab LAB = Lab.fromClassPath();
    private static final Path FAN = Project.bundled("dorcd/fan");
    private static final Path HOLE = Project.bundled("dorcd/hole");
    private static final String IDLE = """
            duration: 5s
            channel: links
            mac: slotted
            traffic: {type: cbr, from: 1, to: 0, rate: 0pps}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"1, 3.111111", "2, 2.877193", "3, 2.717593", "4, 2.643154"})
    void theCostAtTheFanIsTheWorkedValueAndPacketsTakeThatManyTransmissions(int diversity, double cost) {
        Simulation simulation = Lab.finish(LAB.read(FAN, "routing.diversity=" + diversity));
        Result result = simulation.result();

        RouteEntry atSource = simulation.routes().get(0);
        assertThat(atSource.cost()).isCloseTo(cost, within(1e-6));
        assertThat(atSource.via()).hasSize(diversity);
        assertThat((double) result.transmissions().data()
                        / (double) result.packets().delivered())
                .isCloseTo(cost, withinPercentage(2));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 9})
    void distributedTablesEqualABruteForceSearchOverAllCandidateSets(int diversity) throws IOException {
        for (int seed = 0; seed < 25; seed++) {
            RandomNetwork network = new RandomNetwork(seed, 4 + seed % 6, 0.6);
            double[] expected = bruteForce(network, diversity);

            List<RouteEntry> routes = idleRoutes(
                    network, "{type: dorcd, advertise-interval: 10ms, cycle: 30ms, diversity: " + diversity + "}");

            for (RouteEntry route : routes) {
                int node = Integer.parseInt(route.node());
                List<Integer> via = route.via().stream().map(Integer::valueOf).toList();
                assertThat(route.cost()).as("seed %d, node %d", seed, node).isCloseTo(expected[node], within(1e-9));
                assertThat(costVia(network, node, via, expected)).isCloseTo(expected[node], within(1e-9));
                assertThat(via).hasSizeLessThanOrEqualTo(diversity);
            }
        }
    }

    /** Value iteration in which every subset of the nodes is tried as the candidates. */
    private static double[] bruteForce(RandomNetwork network, int diversity) {
        double[] costs = new double[network.size];
        Arrays.fill(costs, 1, costs.length, Double.POSITIVE_INFINITY);
        for (int round = 0; round < network.size; round++) {
            for (int node = 1; node < network.size; node++) {
                for (int subset = 1; subset < 1 << network.size; subset++) {
                    List<Integer> members = BitSet.valueOf(new long[] {subset}).stream()
                            .boxed()
                            .sorted(Comparator.comparingDouble(k -> costs[k]))
                            .toList();
                    double cost = members.size() <= diversity ? costVia(network, node, members, costs) : Double.NaN;
                    costs[node] = cost < costs[node] ? cost : costs[node];
                }
            }
        }
        return costs;
    }

    /** Sums over every outcome of a transmission: which of the candidates heard it. */
    private static double costVia(RandomNetwork network, int node, List<Integer> candidates, double[] costs) {
        double success = 0;
        double onward = 0;
        for (int heard = 1; heard < 1 << candidates.size(); heard++) {
            double probability = 1;
            for (int rank = 0; rank < candidates.size(); rank++) {
                double p = network.delivery[node][candidates.get(rank)];
                probability *= (heard >> rank & 1) == 1 ? p : 1 - p;
            }
            success += probability;
            onward += probability * costs[candidates.get(Integer.numberOfTrailingZeros(heard))];
        }
        return (1 + onward) / success;
    }

    @ParameterizedTest
    @ValueSource(strings = {"{type: exor, advertise-interval: 10ms}", "{type: static, metric: etx}"})
    void etxEqualsDijkstrasDistance(String routing) throws IOException {
        for (int seed = 0; seed < 10; seed++) {
            RandomNetwork network = new RandomNetwork(seed, 15, 0.3);
            SimpleDirectedWeightedGraph<Integer, DefaultWeightedEdge> graph =
                    new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
            IntStream.range(0, network.size).forEach(graph::addVertex);
            for (int from = 0; from < network.size; from++) {
                for (int to = 0; to < network.size; to++) {
                    if (network.delivery[from][to] > 0) {
                        graph.setEdgeWeight(graph.addEdge(from, to), 1 / network.delivery[from][to]);
                    }
                }
            }

            for (RouteEntry route : idleRoutes(network, routing)) {
                assertThat(route.cost())
                        .isCloseTo(
                                DijkstraShortestPath.findPathBetween(graph, Integer.valueOf(route.node()), 0)
                                        .getWeight(),
                                within(1e-9));
            }
        }
    }

    private List<RouteEntry> idleRoutes(RandomNetwork network, String routing) throws IOException {
        List<RouteEntry> routes = Lab.finish(LAB.read(IDLE, network.topologyIn(folder), "routing=" + routing))
                .routes();
        assertThat(routes).hasSize(network.size - 1);
        return routes;
    }

    @Test
    void exorLimitedToOneCandidateTakesTheEtxPathNotTheCheapestNeighbour() {
        assertThat(Lab.finish(LAB.read(FAN, "duration=60s", "routing={type: exor, diversity: 1}"))
                        .routes()
                        .get(0)
                        .via())
                .containsExactly("c");
        assertThat(Lab.finish(LAB.read(FAN, "duration=60s", "routing=exor"))
                        .routes()
                        .get(0)
                        .via())
                .containsExactly("a", "b", "e", "c");
    }

    @Test
    void atTheHoleExorSaturatesAtItsBottleneckWhileDorcdDeliversAll() {
        Result exor = LAB.run(HOLE, "routing={type: exor, advertise-interval: 2ms}");
        Result dorcd = LAB.run(HOLE);

        double bottleneckKbps = 0.78 * 512 * 8;
        assertThat(exor.goodputKbps().orElseThrow()).isCloseTo(bottleneckKbps, withinPercentage(1));
        assertThat(exor.packets().dropped().get("queue-full")).isGreaterThan(10_000);
        assertThat(dorcd.deliveryRatio().orElseThrow()).isGreaterThan(0.99);
    }

    @Test
    void theActualTableChangesOnlyAtTheEndOfACycle() {
        Simulation simulation = new Simulation(LAB.read(HOLE, "routing.cycle=100ms"));
        simulation.advanceTo(1001 * Time.MILLISECOND);
        List<RouteEntry> early = simulation.routes();

        simulation.advanceTo(1100 * Time.MILLISECOND);
        assertThat(simulation.routes()).isEqualTo(early);
        simulation.advanceTo(1101 * Time.MILLISECOND);
        assertThat(simulation.routes()).isNotEqualTo(early);
    }

    @Test
    void poisonReverseKeepsTwoNodesFromCountingToInfinity() {
        String cut = """
                duration: 1.3s
                topology: {type: line, nodes: 3}
                channel: links
                mac: slotted
                routing: {type: dorcd, advertise-interval: 10ms}
                traffic: {type: cbr, from: 2, to: 0, rate: 0pps}
                events: {at: 1s, fail: 0}
                """;

        assertThat(Lab.finish(LAB.read(cut)).routes()).isEmpty();
        assertThat(Lab.finish(LAB.read(cut, "routing.poison-reverse=false")).routes())
                .hasSize(2)
                .allMatch(route -> route.cost() > 10);
    }

    @ParameterizedTest
    @CsvSource({"64, 1, 0", "65, 0, 1"})
    void aPacketMakesAtMost64Hops(int hops, long delivered, long expired) {
        Result result = LAB.run(
                IDLE,
                "topology={type: line, nodes: 66}",
                "routing={type: exor, advertise-interval: 10ms}",
                "traffic.from=" + hops,
                "traffic.rate=0.1pps");

        assertThat(result.packets().delivered()).isEqualTo(delivered);
        assertThat(result.packets().dropped().getOrDefault("ttl", 0L)).isEqualTo(expired);
    }

    @Test
    void leipzigDeliversFromEveryRouter() {
        Simulation simulation = Lab.finish(LAB.read(Project.shared("examples/leipzig.yaml")));
        Result result = simulation.result();

        assertThat(result.scenario().topology().size()).isEqualTo(87);
        assertThat(result.scenario().topology().links()).hasSize(2 * 198);
        assertThat(result.deliveryRatio().orElseThrow()).isGreaterThan(0.99);
        assertThat(result.flows()).hasSize(86).allMatch(flow -> flow.delivered() > 0);
    }

    @ParameterizedTest
    @CsvSource({"exor, 6.4144", "dorcd, 6.3076"})
    void leipzigHasTheReferenceMeanCostWithEmptyQueues(String routing, double meanCost) {
        List<RouteEntry> routes = Lab.finish(
                        LAB.read(Project.shared("examples/leipzig.yaml"), "routing=" + routing, "traffic.0.rate=0pps"))
                .routes();

        assertThat(routes).hasSize(86);
        assertThat(routes.stream().mapToDouble(RouteEntry::cost).average().orElseThrow())
                .isCloseTo(meanCost, within(5e-5));
    }
}
