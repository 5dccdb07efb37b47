package org.hoplab.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.api.Time;
import org.hoplab.api.world.Flow;
import org.hoplab.engine.PacketEvent;
import org.hoplab.engine.Result;
import org.hoplab.engine.RouteEntry;
import org.hoplab.engine.Simulation;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CabTest {
    private static final Lab LAB = Lab.fromClassPath();
    private static final Path FIGURE_6B = Project.bundled("routing-cab", "cab/figure6b");
    private static final Path CHAIN = Project.bundled("routing-cab", "cab/chain");
    private static final int NODES = 13;

    /** Two ways from s to d, whose middles do not sense each other, and a pair of nodes beside each middle. */
    private static final String TWO_WAYS = "s,a1 a1,a2 a2,a3 a3,d s,b1 b1,b2 b2,b3 b3,d a2,xa xa,ya b2,xb xb,yb";

    @TempDir
    Path folder;

    private String table(String header, String rows) throws IOException {
        return "topology={file: '"
                + Files.writeString(folder.resolve("links.csv"), header + "\n" + rows.replace(' ', '\n')) + "'}";
    }

    /** Runs to the end, and returns the nodes that each flow's packets visited from a time on, in order of first use. */
    private static Map<Integer, List<List<String>>> journeys(Simulation simulation, int fromSecond) {
        List<String> names = simulation.scenario().topology().names();
        Map<Long, List<String>> underWay = new HashMap<>();
        Map<Integer, List<List<String>>> byFlow = new HashMap<>();
        simulation.advanceTo(fromSecond * Time.SECOND);
        simulation.observe(event -> {
            if (event.step() == PacketEvent.Step.GENERATED) {
                underWay.put(event.packet(), new ArrayList<>());
            }
            List<String> visited = underWay.get(event.packet());
            if (visited != null && event.step() == PacketEvent.Step.RECEIVED) {
                visited.add(names.get(event.node()));
            } else if (visited != null && event.step() == PacketEvent.Step.DELIVERED) {
                List<List<String>> taken = byFlow.computeIfAbsent(event.flow(), flow -> new ArrayList<>());
                if (!taken.contains(visited)) {
                    taken.add(visited);
                }
            }
        });
        simulation.advanceTo(simulation.scenario().duration());
        return byFlow;
    }

    private static RouteEntry routeAt(String node, Simulation simulation) {
        return simulation.routes().stream()
                .filter(route -> route.node().equals(node))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"slotted", "dcf"})
    void inFigure6bPacketsFromSGoThroughCAndThoseFromVThroughE(String mac) {
        Simulation simulation = new Simulation(LAB.read(FIGURE_6B, "mac=" + mac, "traffic.0.from=[s, v]"));
        assertThat(journeys(simulation, 2))
                .isEqualTo(Map.of(0, List.of(List.of("a", "b", "v", "c", "d")), 1, List.of(List.of("e", "d"))));
        Map.of("s", 20.0 / 7, "a", 60.0 / 17, "b", 60.0 / 11, "v", 12.0)
                .forEach((node, cost) ->
                        assertThat(routeAt(node, simulation).cost()).isCloseTo(cost, within(1e-9)));
        // Two paths each at v, b and a, and one each at s, c and e.
        assertThat(simulation.result().protocol().get("routingTablePaths").total())
                .isEqualTo(9);
    }

    @Test
    void inFigure1SAndVPreferDifferentPaths() throws IOException {
        Simulation simulation = new Simulation(LAB.read(
                FIGURE_6B,
                table("source,target,bandwidth", "s,v,5 v,e,10 e,f,10 f,g,10 g,d,10 v,a,10 a,b,10 b,c,20 c,d,5"),
                "traffic.0.from=[s, v]"));
        assertThat(journeys(simulation, 2))
                .isEqualTo(
                        Map.of(0, List.of(List.of("v", "a", "b", "c", "d")), 1, List.of(List.of("e", "f", "g", "d"))));
    }

    /** Equation (3), straight from its definition. */
    private static double bandwidth(int[][] links, List<Integer> path) {
        double slowest = 0;
        for (int first = 1; first < path.size(); first++) {
            double time = 0;
            for (int i = first; i < Math.min(first + 4, path.size()); i++) {
                time += 1.0 / links[path.get(i - 1)][path.get(i)];
            }
            slowest = Math.max(slowest, time);
        }
        return 1 / slowest;
    }

    /** Notes the widest of all loop-free paths that begin like this one, for each node that they end at. */
    private static void explore(int[][] links, List<Integer> path, double[] widest) {
        int last = path.get(path.size() - 1);
        widest[last] = Math.max(widest[last], bandwidth(links, path));
        for (int next = 0; next < NODES; next++) {
            if (links[last][next] > 0 && !path.contains(next)) {
                path.add(next);
                explore(links, path, widest);
                path.remove(path.size() - 1);
            }
        }
    }

    @Test
    void onRandomNetworksPacketsFollowTheirSourcesLoopFreePathWhichIsNearlyAlwaysTheWidest() throws IOException {
        int pairs = 0;
        int widestFound = 0;
        double worst = 1;
        for (int seed = 0; seed < 20; seed++) {
            double[][] shape = new RandomNetwork(seed, NODES, 0.15).delivery;
            Random random = new Random(seed);
            int[][] links = new int[NODES][NODES];
            StringJoiner rows = new StringJoiner(" ");
            StringJoiner traffic = new StringJoiner(", ", "traffic=[", "]");
            for (int one = 0; one < NODES; one++) {
                traffic.add("{type: cbr, from: all, to: " + one + ", rate: 0.5pps}");
                for (int other = 0; other < one; other++) {
                    if (shape[one][other] > 0) {
                        links[one][other] = 1 + random.nextInt(100);
                        links[other][one] = links[one][other];
                        rows.add(one + "," + other + "," + links[one][other]);
                    }
                }
            }
            Simulation simulation = new Simulation(LAB.read(
                    FIGURE_6B,
                    table("source,target,bandwidth", rows.toString()),
                    traffic.toString(),
                    "duration=70s",
                    "seed=" + seed));
            Map<Integer, List<List<String>>> journeys = journeys(simulation, 30);
            List<Result.FlowResult> flows = simulation.result().flows();
            Map<String, RouteEntry> routes = simulation.routes().stream()
                    .collect(Collectors.toMap(route -> route.node() + " " + route.destination(), route -> route));
            double[][] widest = new double[NODES][NODES];
            for (int source = 0; source < NODES; source++) {
                explore(links, new ArrayList<>(List.of(source)), widest[source]);
            }
            for (int flow = 0; flow < flows.size(); flow++) {
                RouteEntry route = routes.get(
                        flows.get(flow).from() + " " + flows.get(flow).to());
                List<Integer> path = Stream.concat(Stream.of(route.node()), route.via().stream())
                        .map(Integer::valueOf)
                        .toList();
                assertThat(path).doesNotHaveDuplicates();
                assertThat(journeys.get(flow)).as("seed %d, %s", seed, route).containsExactly(route.via());
                assertThat(route.cost()).isCloseTo(bandwidth(links, path), within(1e-9));
                double share = route.cost() / widest[path.get(0)][path.get(path.size() - 1)];
                pairs++;
                widestFound += share > 1 - 1e-6 ? 1 : 0;
                worst = Math.min(worst, share);
            }
        }
        System.out.printf(
                Locale.ROOT,
                "CAB found the widest path for %d of %d pairs, at worst %.3f of it%n",
                widestFound,
                pairs,
                worst);
        assertThat(widestFound).isGreaterThanOrEqualTo((int) Math.ceil(0.97 * pairs));
    }

    @ParameterizedTest
    @CsvSource({"2.85kbps, true", "2.86kbps, false"})
    void aFlowIsAdmittedOnlyIfTheWidestPathHasRoom(String asked, boolean admitted) {
        Result.FlowResult flow =
                LAB.run(FIGURE_6B, "traffic.0.bandwidth=" + asked).flows().get(0);
        assertThat(flow.admission().answer()).hasValue(admitted);
        assertThat(flow.admission().estimateKbps()).hasValueCloseTo(20.0 / 7, within(1e-9));
        assertThat(flow.delivered()).isEqualTo(admitted ? 30 : 0);
    }

    @Test
    void aFlowWithNoPathIsRejectedInTheEnd() {
        assertThat(LAB.run(FIGURE_6B, "traffic.0.bandwidth=1bps", "events={at: 0s, fail: v}")
                        .flows()
                        .get(0)
                        .admission())
                .isEqualTo(new Result.Admitted(OptionalDouble.of(0.001), OptionalDouble.of(0), Optional.of(false)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"50s", "30s"})
    void admittedFlowsNarrowThePathForTheNextAndKeepTheirRate(String thirdStart) {
        List<Result.FlowResult> flows = LAB.run(
                        Project.bundled("routing-cab", "cab/admission"),
                        "traffic.1={type: cbr, from: 0, to: 3, rate: 100kbps, bandwidth: 100kbps, size: 1000B, start: 29s}",
                        "traffic.2.start=" + thirdStart)
                .flows();
        assertThat(flows)
                .extracting(flow -> flow.admission().answer().orElseThrow())
                .containsExactly(true, true, false);
        assertThat(flows.subList(0, 2))
                .allSatisfy(flow -> assertThat(flow.goodputKbps()).hasValueCloseTo(100.0, within(2.0)));
    }

    private Simulation onTwoWays(String traffic, int seed) throws IOException {
        return new Simulation(LAB.read(
                CHAIN,
                table("source,target", TWO_WAYS),
                "channel=links",
                "duration=100s",
                "seed=" + seed,
                "traffic=" + traffic));
    }

    @ParameterizedTest
    @CsvSource({"'cbr, rate: 30kbps', 1", "'cbr, rate: 120kbps', 2", "saturated, 3", "saturated, 4"})
    void aFlowDoesNotFleeFromItsOwnLoad(String type, int seed) throws IOException {
        assertThat(journeys(onTwoWays("{type: " + type + ", from: s, to: d, size: 1000B, start: 10s}", seed), 10)
                        .get(0))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"a, b", "b, a"})
    void aFlowLeavesAPathThatOthersFill(String first, String second) throws IOException {
        String cross = "{type: cbr, from: x%1$s, to: y%1$s, rate: 550kbps, size: 1000B, %2$s: 40s}";
        Simulation simulation = onTwoWays(
                "[{type: cbr, from: s, to: d, rate: 10kbps, size: 1000B, start: 15s}, "
                        + cross.formatted(second, "stop") + ", " + cross.formatted(first, "start") + "]",
                1);
        assertThat(journeys(simulation, 15).get(0))
                .extracting(path -> path.get(0))
                .containsExactly(first + 1, second + 1);
    }

    @Test
    void aFreshSequenceNumberOnANarrowPathMovesNothing() throws IOException {
        // The narrow way is one hop long, so it always brings each number first.
        Simulation simulation = new Simulation(LAB.read(
                FIGURE_6B,
                table("source,target,bandwidth", "s,d,1 s,a,50 a,b,50 b,c,50 c,e,50 e,d,50"),
                "traffic.0.rate=100pps",
                "routing.advertise-interval=1s"));
        assertThat(journeys(simulation, 2).get(0)).containsExactly(List.of("a", "b", "c", "e", "d"));
    }

    /** The link runs from node 0 to node 1, and the cross traffic from 2 to 3; x are their places on a line in metres. */
    @ParameterizedTest
    @CsvSource({
        "100 150, 1Mbps, true, 1000B, 0kbps",
        "100 150, 1Mbps, true, 1000B, 200kbps",
        "100 150, 1Mbps, false, 1000B, 400kbps",
        "100 150, 11Mbps, false, 512B, 1Mbps",
        "100 150, 2Mbps, true, 200B, 150kbps",
        "-450 -650, 1Mbps, true, 1000B, 300kbps"
    })
    void onOneLinkTheEstimateIsWithinAFifthOfWhatASaturatingFlowGets(
            String x, String rate, boolean rts, String size, String cross) throws IOException {
        String[] places = x.split(" ", 2);
        assertEstimateHolds(
                table("id,x,y", "0,0,0 1,200,0 2," + places[0] + ",10 3," + places[1] + ",10"),
                "mac.data-rate=" + rate,
                "mac.rts=" + rts,
                "traffic=[{type: saturated, from: 0, to: 1, size: " + size
                        + ", start: 20s}, {type: poisson, from: 2, to: 3, size: " + size + ", rate: " + cross + "}]",
                "warmup=22s",
                "duration=40s");
    }

    @Test
    void idleTimeUnderestimatesALinkThatCapturesOverWhatItsReceiverSenses() throws IOException {
        Result.FlowResult flow = LAB.run(
                        CHAIN,
                        table("id,x,y", "0,0,0 1,200,0 2,650,0 3,850,0"),
                        "warmup=22s",
                        "duration=40s",
                        "traffic=[{type: saturated, from: 0, to: 1, size: 1000B, start: 20s}, {type: cbr, from: 2, to: 3, size: 1000B, rate: 200kbps}]")
                .flows()
                .get(0);
        // Alone the link carries 796 kbit/s, and the receiver senses 200 of the neighbours'.
        assertThat(flow.admission().estimateKbps()).hasValueCloseTo(596.0, withinPercentage(5));
        assertThat(flow.goodputKbps().orElseThrow()).isGreaterThan(700);
    }

    @ParameterizedTest
    @CsvSource({"dcf, false, 0.75", "dcf, true, 0.85", "slotted, , 0.5"})
    void theEstimateAllowsForLoss(String mac, Boolean rts, double delivery) {
        assertEstimateHolds(
                "topology={type: line, nodes: 2}",
                "channel={type: links, p: " + delivery + "}",
                "mac={type: " + mac + (rts == null ? "" : ", rts: " + rts) + "}",
                "estimator={type: bandwidth, interval: 100ms, window: 2000}",
                "traffic={type: saturated, from: 0, to: 1, size: 1000B, start: 200s}",
                "warmup=201s",
                "duration=210s");
    }

    private static void assertEstimateHolds(String... settings) {
        Result.FlowResult flow = LAB.run(CHAIN, settings).flows().get(0);
        System.out.printf(
                Locale.ROOT,
                "estimate %.0f, got %.0f%n",
                flow.admission().estimateKbps().orElseThrow(),
                flow.goodputKbps().orElseThrow());
        assertThat(flow.admission().estimateKbps().orElseThrow())
                .isCloseTo(flow.goodputKbps().orElseThrow(), withinPercentage(20));
    }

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

    @Test
    void randomHopsJoinsDifferentPairsAtTheDistanceAskedFor() {
        String grid = "topology={type: grid, rows: 4, columns: 4}";
        String traffic = "traffic={type: random-hops, hops: 5, rate: 1pps, max-rate: 2pps, flows: %d}";
        // In a grid of 4 by 4, eight pairs are five hops apart.
        List<Flow> flows = LAB.read(FIGURE_6B, grid, traffic.formatted(8)).flows();
        assertThat(flows)
                .extracting(flow -> Set.of(flow.from(), flow.to()))
                .hasSize(8)
                .doesNotHaveDuplicates();
        assertThat(flows).allSatisfy(flow -> {
            assertThat(Math.abs(flow.from() / 4 - flow.to() / 4) + Math.abs(flow.from() % 4 - flow.to() % 4))
                    .isEqualTo(5);
            assertThat(flow.source().packetsPerSecond().orElseThrow()).isStrictlyBetween(1.0, 2.0);
        });
        assertThatThrownBy(() -> LAB.read(FIGURE_6B, grid, traffic.formatted(9)))
                .hasMessageContaining("has 8 pairs");
    }
}
