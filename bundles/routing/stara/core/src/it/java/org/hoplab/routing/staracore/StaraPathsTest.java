package org.hoplab.routing.staracore;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.acceptance.RandomNetwork;
import org.hoplab.engine.PacketEvent;
import org.hoplab.engine.Result;
import org.hoplab.engine.Simulation;
import org.hoplab.scenario.Scenario;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The guarantees of section IV of the STARA paper, for every packet on seeded random networks. */
class StaraPathsTest {
    private static final Lab LAB = Lab.fromClassPath();

    /** So much exploration that packets try all that they are allowed to. */
    private static final String RESTLESS = """
            duration: 2s
            channel: links
            mac: slotted
            routing: {type: stara, exploration: 0.9}
            traffic: {type: poisson, from: all, to: 0, rate: 10pps}
            """;

    @TempDir
    Path folder;

    /** The nodes of each packet's path so far, and the true distances. */
    private record Walks(List<List<Integer>> paths, List<Integer> distance, Result result) {
        int shortest(List<Integer> path) {
            return distance.get(path.get(0));
        }
    }

    private Walks walk(int seed, String... settings) throws IOException {
        RandomNetwork network = new RandomNetwork(seed, 8 + seed % 13, 0.12);
        // Cold distances are true only once every link has been heard, so the weakest are made to deliver 30%.
        Stream.of(network.delivery).forEach(row -> Arrays.setAll(row, to -> row[to] == 0 ? 0 : Math.max(0.3, row[to])));
        Scenario scenario = LAB.read(
                RESTLESS,
                Stream.concat(Stream.of(network.topologyIn(folder), "seed=" + seed), Stream.of(settings))
                        .toArray(String[]::new));
        Simulation simulation = new Simulation(scenario);
        Map<Long, List<Integer>> paths = new LinkedHashMap<>();
        simulation.observe(event -> {
            if (event.step() == PacketEvent.Step.GENERATED || event.step() == PacketEvent.Step.RECEIVED) {
                paths.computeIfAbsent(event.packet(), key -> new ArrayList<>())
                        .add(Integer.valueOf(scenario.topology().names().get(event.node())));
            }
        });
        simulation.advanceTo(scenario.duration());
        assertThat(simulation.result().packets().delivered()).isGreaterThan(paths.size() / 5);
        return new Walks(List.copyOf(paths.values()), distances(network), simulation.result());
    }

    /** Bellman and Ford. */
    private static List<Integer> distances(RandomNetwork network) {
        int[] distance = new int[network.size];
        Arrays.fill(distance, 1, network.size, network.size);
        for (int round = 0; round < network.size; round++) {
            for (int from = 0; from < network.size; from++) {
                for (int to = 0; to < network.size; to++) {
                    if (network.delivery[from][to] > 0) {
                        distance[from] = Math.min(distance[from], distance[to] + 1);
                    }
                }
            }
        }
        return Arrays.stream(distance).boxed().toList();
    }

    static IntStream seeds() {
        return IntStream.range(0, 16);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aStaraUsesItsBudgetAndNeverExceedsIt(int seed) throws IOException {
        int k = seed % 4;
        Walks walks = walk(seed, "routing.type=a-stara", "routing.k=" + k);

        int most = walks.paths().stream()
                .mapToInt(path -> path.size() - 1 - walks.shortest(path))
                .max()
                .orElseThrow();
        assertThat(most).isBetween(k - k % 2, k);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void pStaraTakesAtMostTwiceTheDistanceAndNoNodeTwice(int seed) throws IOException {
        Walks walks = walk(seed, "routing.type=p-stara");

        assertThat(walks.paths())
                .allSatisfy(path -> assertThat(path)
                        .doesNotHaveDuplicates()
                        .hasSizeLessThanOrEqualTo(2 * walks.shortest(path) + 1));
        assertThat(walks.result().packets().droppedTotal()).isZero();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void mStaraNeverMovesAway(int seed) throws IOException {
        Walks walks = walk(seed, "routing.type=m-stara");

        assertThat(walks.paths())
                .allSatisfy(path -> assertThat(path.stream()
                                .map(node -> walks.distance().get(node))
                                .toList())
                        .isSortedAccordingTo(Comparator.reverseOrder()));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void deltaStaraBoundsTheMeanLength(int seed) throws IOException {
        double delta = 0.3 + 0.2 * (seed % 4);
        Walks walks = walk(seed, "routing.type=delta-stara", "routing.delta=" + delta);

        assertThat(walks.paths().stream().mapToInt(path -> path.size() - 1).sum())
                .isLessThanOrEqualTo(
                        (int) (walks.paths().stream().mapToInt(walks::shortest).sum() / delta));
    }

    /** The same networks and the same check, so that the other tests are known to be able to fail. */
    @Test
    void plainStaraKeepsNoneOfTheseBounds() throws IOException {
        Walks walks = walk(12);

        assertThat(walks.paths()).anyMatch(path -> path.size() > 2 * walks.shortest(path) + 4);
        assertThat(walks.paths()).anyMatch(path -> new HashSet<>(path).size() < path.size());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void pStaraStaysLoopFreeWhileNodesFailAndRecover(int seed) throws IOException {
        Random random = new Random(seed);
        String events = IntStream.range(0, 12)
                .mapToObj(i -> "{at: " + (500 * i + 300) + "ms, "
                        + (i % 3 == 2 ? "recover: all" : "fail: " + (1 + random.nextInt(7))) + "}")
                .collect(Collectors.joining(", ", "events=[", "]"));
        Walks walks = walk(
                seed,
                "routing.type=p-stara",
                "duration=8s",
                "mac.retry-limit=25",
                "routing.advertise-interval=100ms",
                "routing.settling=0",
                events);

        assertThat(walks.paths()).allSatisfy(path -> assertThat(path).doesNotHaveDuplicates());
    }

    @Test
    void aLongerWayIsFoundWhenTheOnlyShortestOneFails() {
        Result result = LAB.run(
                RESTLESS,
                "topology={type: grid, rows: 3, columns: 3}",
                "routing=p-stara",
                "traffic={type: cbr, from: 2, to: 0, rate: 50pps}",
                "events={at: 2s, fail: 1}",
                "duration=10s",
                "warmup=4s");

        assertThat(result.deliveryRatio()).hasValue(1);
        assertThat(result.hops()).contains(new Result.Hops(4, 4));
    }

    @ParameterizedTest
    @CsvSource({"slotted, 300pps", "dcf, 20pps"})
    void aSwapUnderLoadLosesNothing(String mac, String rate) {
        String swaps = IntStream.range(0, 5)
                .mapToObj(i -> "{at: " + 3 * (i + 1) + "s, swap: {routing: "
                        + List.of("stara", "a-stara", "m-stara", "delta-stara", "p-stara")
                                .get(i) + "}}")
                .collect(Collectors.joining(", ", "events=[", "]"));
        Result result = LAB.run(
                RESTLESS,
                "topology={type: grid, rows: 4, columns: 4, spacing: 200m}",
                "channel=two-ray",
                "mac={type: " + mac + ", queue: 50}",
                "routing=static",
                "traffic={type: poisson, from: 15, to: 0, rate: " + rate + ", stop: 20s}",
                "duration=22s",
                swaps);

        assertThat(result.deliveryRatio()).hasValue(1);
    }
}
