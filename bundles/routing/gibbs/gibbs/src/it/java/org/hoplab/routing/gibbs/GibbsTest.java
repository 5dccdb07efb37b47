package org.hoplab.routing.gibbs;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.hoplab.acceptance.Project;
import org.hoplab.acceptance.RandomNetwork;
import org.hoplab.acceptance.Spy;
import org.hoplab.api.Time;
import org.hoplab.engine.Result;
import org.hoplab.engine.RouteEntry;
import org.hoplab.engine.Simulation;
import org.hoplab.scenario.Scenario;
import org.hoplab.testkit.Lab;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The protocol of {@code gibbs} and {@code best-response}, on packets. */
class GibbsTest {
    private static final Path RELAY = Project.bundled("gibbs/relay");
    private static final List<String> WAY_ROUND = List.of("x", "y", "b");
    private static final String PLAIN = """
            duration: 20s
            channel: links
            mac: slotted
            routing: gibbs
            traffic:
              - {type: poisson, from: s, to: d, rate: 100pps}
            """;

    private final Spy spy = new Spy();
    private final Lab lab = spy.lab();

    @TempDir
    Path folder;

    /** Links are written as {@code s,a a,d}, each with its delivery probability if it is not 1. */
    private String topology(String links, String... more) throws IOException {
        Path file = Files.writeString(folder.resolve("links.csv"), "source,target\n" + links.replace(' ', '\n'));
        return "topology={file: '" + file + "'" + String.join("", more) + "}";
    }

    private static RouteEntry routeAt(Simulation simulation, String node) {
        return simulation.routes().stream()
                .filter(route -> route.node().equals(node))
                .findFirst()
                .orElseThrow();
    }

    private static double total(Result result, String figure) {
        return requireNonNull(result.protocol().get(figure)).total();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "routing.mode=load",
                "routing.mode=delay",
                "routing.delay-model=paper",
                "routing=best-response",
                "routing={type: best-response, mode: delay}",
                "mac=exponential"
            })
    void theFlowThatCanLeavesTheOverloadedRelay(String setting) {
        Simulation simulation = Lab.finish(lab.read(RELAY, setting, "duration=60s", "warmup=30s"));

        assertThat(routeAt(simulation, "a").via()).isEqualTo(WAY_ROUND);
        assertThat(routeAt(simulation, "c").via()).containsExactly("r", "d");
        assertThat(simulation.result().packets().droppedTotal()).isZero();
        assertThat(simulation.result().hops().orElseThrow().mean()).isGreaterThan(2.45);
    }

    @Test
    void withOnePathTheRelayPassesFivePacketsInSix() {
        Result result = lab.run(RELAY, "routing.paths=1");

        assertThat(result.goodputKbps().orElseThrow()).isCloseTo(1000 * 4.096, withinPercentage(0.1));
    }

    /**
     * Both flows leave s, which serves 1000 a second. With the first, the second's delay is 1e6 / (700 * 400) ms, and
     * 1000 / 700 without; the first's own is 1000 / 700.
     */
    @ParameterizedTest
    @ValueSource(strings = {"{type: gibbs, window: 20s}", "{type: gibbs, mode: delay, pause: 20s, interval: 1s}"})
    void theReportedCostIsTheRepercussionDelay(String routing) throws IOException {
        Simulation simulation = Lab.finish(
                lab.read(
                        PLAIN,
                        topology("s,d s,e s,far far,d"),
                        "duration=" + (routing.contains("delay") ? "400s" : "60s"),
                        "mac={type: exponential, nodes: [{at: far, service-rate: 350pps}]}",
                        "routing=" + routing,
                        "routing.weights=[3, 2]",
                        "traffic=[{type: poisson, from: s, to: d, rate: 300pps}, {type: poisson, from: s, to: e, rate: 300pps, class: 2}]"));

        assertThat(routeAt(simulation, "s").via()).containsExactly("d");
        assertThat(routeAt(simulation, "s").cost())
                .isCloseTo(3 * 1000.0 / 700 + 2 * (1e6 / (700 * 400) - 1000.0 / 700), withinPercentage(10));
    }

    /** The first flow preempts the second, so the relay is its own fastest way whatever the weights. */
    @ParameterizedTest
    @CsvSource({"'[100, 1]', r", "'[1, 1]', x"})
    void aFlowYieldsToOthersAsFarAsTheirWeightAsks(String weights, String firstHop) {
        Simulation simulation = Lab.finish(lab.read(
                RELAY,
                "duration=20s",
                "warmup=0s",
                "routing={type: best-response, weights: " + weights + "}",
                "traffic.0.class=1",
                "traffic.0.rate=200pps",
                "traffic.1.class=2"));

        assertThat(routeAt(simulation, "a").via()).first().isEqualTo(firstHop);
    }

    @Test
    void aNodeFindsOutThatItIsSlow() throws IOException {
        Simulation simulation = Lab.finish(lab.read(
                PLAIN,
                topology("s,a a,d s,x x,y y,d"),
                "routing=best-response",
                "mac={type: exponential, nodes: [{at: a, service-rate: 110pps}]}"));

        assertThat(routeAt(simulation, "s").via()).containsExactly("x", "y", "d");
    }

    /** With the first links of the earlier paths removed, each path is as short as JGraphT's. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
    void discoveryFindsThePathsOfSectionFive(int seed) {
        Scenario scenario = lab.read(
                PLAIN,
                "seed=" + seed,
                "estimator=spy",
                "topology={type: random-graph, nodes: 20, link-chance: 0.2}",
                "traffic.0={type: cbr, from: 0, to: 1, rate: 50pps}");
        Lab.finish(scenario);
        Graph<Integer, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
        scenario.topology().links().forEach(link -> Graphs.addEdgeWithVertices(graph, link.from(), link.to()));

        List<List<Integer>> paths = spy.sent("Query").stream()
                .map(query -> query.message().replaceAll(".*path=\\[(.*?)].*", "$1"))
                .distinct()
                .map(nodes -> Pattern.compile(", ")
                        .splitAsStream(nodes)
                        .map(Integer::valueOf)
                        .toList())
                .toList();

        for (List<Integer> path : paths) {
            assertThat(path.size() - 1)
                    .isEqualTo(BFSShortestPath.findPathBetween(graph, 0, 1).getLength());
            assertThat(graph.removeEdge(0, path.get(1))).isNotNull();
        }
        assertThat(paths).hasSizeBetween(1, 4);
        assertThat(paths.size() == 4 || BFSShortestPath.findPathBetween(graph, 0, 1) == null)
                .isTrue();
    }

    @Test
    void packetsOfAPauseWaitEvenIfTheQueueIsFarTooShortForThem() throws IOException {
        Result result = lab.run(
                PLAIN,
                topology("s,a a,d s,b b,d"),
                "duration=40s",
                "mac.queue=20",
                "routing={type: gibbs, mode: delay, pause: 1s, interval: 1s}",
                "traffic.0.rate=300pps",
                "traffic.0.stop=35s");

        assertThat(total(result, "pausedSeconds")).isGreaterThan(5);
        assertThat(result.delayMs().orElseThrow().p99()).isGreaterThan(900);
        assertThat(result.deliveryRatio()).hasValue(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"load", "delay"})
    void clocksNeedNotAgree(String mode) {
        Function<String, Result> run = offset ->
                lab.run(RELAY, "duration=15s", "warmup=0s", "routing.mode=" + mode, "clocks.max-offset=" + offset);

        assertThat(run.apply("1000s").fingerprint()).isEqualTo(run.apply("0s").fingerprint());
    }

    /** Three times what the source can send, over a single path, beside a flow that has none. */
    @ParameterizedTest
    @ValueSource(strings = {"gibbs", "best-response", "{type: gibbs, mode: delay}"})
    void anOverloadOnePathAndNoPathGiveSoundResults(String routing) throws IOException {
        Simulation simulation = Lab.finish(lab.read(
                PLAIN,
                topology("s,a a,d island,shore"),
                "duration=30s",
                "routing=" + routing,
                "traffic=[{type: cbr, from: s, to: d, rate: 3000pps}, {type: cbr, from: a, to: island, rate: 10pps}]"));
        Result result = simulation.result();

        assertThat(result.flows().get(0).delivered()).isBetween(29_000L, 30_000L);
        assertThat(simulation.routes())
                .singleElement()
                .matches(route -> route.cost() > 0 && Double.isFinite(route.cost()));
        assertThat(total(result, "pausedSeconds")).isZero();
        assertThat(result.packets().dropped().get("no-route")).isBetween(90L, 100L);
    }

    @ParameterizedTest
    @CsvSource({"slotted, load", "dcf, load", "exponential, load", "slotted, delay", "dcf, delay"})
    void aBrokenPathIsReplacedAndFoundAgainAndOnlyTheFailedNodeLosesPackets(String mac, String mode)
            throws IOException {
        Simulation simulation = new Simulation(lab.read(
                PLAIN,
                topology("s,a a,b b,d s,w w,x x,y y,z z,d"),
                "duration=120s",
                "mac=" + mac,
                "routing={type: best-response, mode: " + mode + "}",
                "traffic.0.rate=20pps",
                "events=[{at: 20s, fail: b}, {at: 40s, recover: b}]"));

        simulation.advanceTo(39 * Time.SECOND);
        assertThat(routeAt(simulation, "s").via()).startsWith("w");
        simulation.advanceTo(120 * Time.SECOND);
        assertThat(routeAt(simulation, "s").via()).startsWith("a");
        Result.Packets packets = simulation.result().packets();
        assertThat(packets.droppedTotal()).isEqualTo(packets.dropped().getOrDefault("node-failed", 0L));
        assertThat(packets.inFlight()).isLessThan(20);
    }

    /** Requests reach d fastest through a, which d cannot answer; and d's own link to s is no way there. */
    @ParameterizedTest
    @ValueSource(strings = {"slotted", "dcf"})
    void oneWayLinksAreLeftOut(String mac) throws IOException {
        Simulation simulation = Lab.finish(lab.read(
                PLAIN,
                topology("s,a a,s a,d d,s s,x x,s x,y y,x y,d d,y", ", directed: true"),
                "mac=" + mac,
                "traffic.0.rate=20pps"));

        assertThat(routeAt(simulation, "s").via()).containsExactly("x", "y", "d");
        assertThat(simulation.result().deliveryRatio().orElseThrow()).isGreaterThan(0.99);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void everyFlowGetsThroughLinksThatLoseUpToNineFramesInTen(int seed) throws IOException {
        Result result = lab.run(
                PLAIN,
                new RandomNetwork(seed, 10, 0.3).topologyIn(folder),
                "duration=60s",
                "warmup=30s",
                "traffic.0={type: poisson, from: all, to: 0, rate: 10pps, stop: 58s}");

        assertThat(result.deliveryRatio()).hasValue(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gibbs", "{type: gibbs, mode: delay}"})
    void aSwapDeliversTheBacklogThatItInheritsInMidPath(String routing) {
        Result result = lab.run(
                RELAY,
                "duration=40s",
                "warmup=0s",
                "routing=static",
                "mac.queue=5000",
                "traffic.0.stop=30s",
                "traffic.1.stop=30s",
                "events=[{at: 4s, swap: {routing: " + routing + "}}]");

        assertThat(result.deliveryRatio()).hasValue(1);
    }
}
