package org.hoplab.routing.staracore;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hoplab.acceptance.Project;
import org.hoplab.api.Time;
import org.hoplab.engine.PacketEvent;
import org.hoplab.engine.RouteEntry;
import org.hoplab.engine.Simulation;
import org.hoplab.scenario.Scenario;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The STARA family on two paths, s-a-d and s-b-d, where the equilibrium can be worked out. */
class WardropTest {
    private static final Lab LAB = Lab.fromClassPath();
    private static final Path EXAMPLE = Project.bundled("stara/wardrop");
    private static final String RIVAL =
            "traffic=[{type: poisson, from: s, to: d, rate: 400pps}, {type: poisson, from: a, to: d, rate: 450pps, start: 30s}]";

    @TempDir
    Path folder;

    /** What the packets from s did after the warm-up, seen from outside the protocol. */
    private static final class Paths {
        final Simulation simulation;
        final Map<String, DoubleSummaryStatistics> delaysMs = new HashMap<>();
        final Map<String, Integer> taken = new HashMap<>();
        private final Map<Long, PacketEvent> firstHops = new HashMap<>();

        Paths(String... settings) {
            Scenario scenario = LAB.read(
                    EXAMPLE,
                    Stream.concat(Stream.of("duration=80s", "warmup=40s"), Stream.of(settings))
                            .toArray(String[]::new));
            simulation = new Simulation(scenario);
            simulation.advanceTo(scenario.warmup());
            simulation.observe(event -> see(event, scenario.topology().names()));
            simulation.advanceTo(scenario.duration());
        }

        private void see(PacketEvent event, List<String> names) {
            if (event.flow() == 0 && event.step() == PacketEvent.Step.SENT && event.hops() == 0) {
                firstHops.put(event.packet(), event);
                taken.merge(names.get(event.peers().get(0)), 1, Integer::sum);
            }
            PacketEvent first = event.step() == PacketEvent.Step.DELIVERED ? firstHops.remove(event.packet()) : null;
            if (first != null) {
                delaysMs.computeIfAbsent(names.get(first.peers().get(0)), key -> new DoubleSummaryStatistics())
                        .accept((double) (event.time() - first.time()) / Time.MILLISECOND);
            }
        }

        double shareOfA() {
            return taken.getOrDefault("a", 0) / (double) (taken.getOrDefault("a", 0) + taken.getOrDefault("b", 0));
        }

        double delayMs(String relay) {
            return requireNonNull(delaysMs.get(relay)).getAverage();
        }

        double delivery() {
            return simulation.result().deliveryRatio().orElseThrow();
        }

        RouteEntry routeOf(String node) {
            return simulation.routes().stream()
                    .filter(route -> route.node().equals(node))
                    .findFirst()
                    .orElseThrow();
        }

        double tableShareOfA() {
            return routeOf("s").shares().get(routeOf("s").via().indexOf("a"));
        }
    }

    private String links(String rows) throws IOException {
        return "topology.file="
                + Files.writeString(folder.resolve("links.csv"), "source,target,p\n" + rows.replace(' ', '\n'));
    }

    /** By bisection on a model of the three queues that has nothing in common with Hoplab. */
    private static double equilibrium(double qualityA, double qualityB, double perSlot) {
        double low = 0;
        double high = 1;
        for (int halving = 0; halving < 8; halving++) {
            double share = (low + high) / 2;
            SplittableRandom random = new SplittableRandom(1);
            int[] queues = new int[3];
            double excessOfA = 0;
            for (int slot = 0; slot < 500_000; slot++) {
                excessOfA += queues[1] / share - queues[2] / (1 - share); // Little's law
                queues[1] -= random.nextDouble() < qualityA && queues[1] > 0 ? 1 : 0;
                queues[2] -= random.nextDouble() < qualityB && queues[2] > 0 ? 1 : 0;
                int relay = random.nextDouble() < share ? 1 : 2;
                queues[relay] += Math.min(1, queues[0]);
                queues[0] = Math.max(0, queues[0] - 1);
                for (double time = random.nextExponential(); time < perSlot; time += random.nextExponential()) {
                    queues[0]++;
                }
            }
            high = excessOfA > 0 ? share : high;
            low = excessOfA > 0 ? low : share;
        }
        return (low + high) / 2;
    }

    @ParameterizedTest
    @CsvSource({
        "stara, distributed", "a-stara, distributed", "m-stara, distributed", "delta-stara, distributed",
                "p-stara, distributed",
        "stara, end-to-end", "a-stara, end-to-end", "m-stara, end-to-end", "delta-stara, end-to-end",
                "p-stara, end-to-end"
    })
    void everyVariantCarriesWhatNeitherPathCanAndEqualisesTheirDelays(String variant, String measurement) {
        Paths paths = new Paths("routing.type=" + variant, "routing.measurement=" + measurement);

        assertThat(paths.delivery()).isGreaterThan(0.98);
        assertThat(paths.shareOfA()).isCloseTo(0.66, within(0.04));
        assertThat(paths.tableShareOfA()).isCloseTo(0.66, within(0.04));
        assertThat(paths.delayMs("a")).isCloseTo(paths.delayMs("b"), withinPercentage(15));
    }

    @Test
    void dsdvCannotCarryThatLoad() {
        assertThat(new Paths("routing=dsdv").delivery()).isLessThan(600.0 / 700 + 0.01);
    }

    @ParameterizedTest
    @CsvSource({"0.8, 0.2, 850", "0.5, 0.5, 900", "0.3, 0.7, 800", "0.2, 0.15, 250", "0.6, 0.4, 400"})
    void otherQualitiesAndRatesEndAtTheirEquilibrium(double a, double b, int rate) throws IOException {
        Paths paths = new Paths(
                links("s,a,1 s,b,1 a,d," + a + " b,d," + b),
                "traffic.0.rate=" + rate + "pps",
                "duration=120s",
                "warmup=60s");

        assertThat(paths.delivery()).isGreaterThan(0.98);
        assertThat(paths.shareOfA()).isCloseTo(equilibrium(a, b, rate / 1000.0), within(0.04));
    }

    @ParameterizedTest
    @ValueSource(strings = {"distributed", "end-to-end"})
    void aPathThatIsSlowerEvenWhenEmptyGetsOnlyTheExploration(String measurement) throws IOException {
        Paths paths = new Paths(
                links("s,a,1 s,b,1 a,d,0.9 b,d,0.3"), "traffic.0.rate=300pps", "routing.measurement=" + measurement);

        assertThat(1 - paths.shareOfA()).isCloseTo(0.02 / 2, within(0.005));
        assertThat(paths.delayMs("b")).isGreaterThan(paths.delayMs("a"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"distributed", "end-to-end"})
    void theDefaultsAlsoServeWhereASlotTakesASecond(String measurement) {
        Paths paths = new Paths(
                "mac.slot=1s",
                "traffic.0.rate=0.7pps",
                "duration=80000s",
                "warmup=40000s",
                "routing={type: p-stara, measurement: " + measurement + "}");

        assertThat(paths.delivery()).isGreaterThan(0.98);
        assertThat(paths.shareOfA()).isCloseTo(0.66, within(0.04));
    }

    @ParameterizedTest
    @ValueSource(strings = {"distributed", "end-to-end"})
    void clockOffsetsShiftTheCostsAndChangeNothingElse(String measurement) {
        String[] common = {"duration=30s", "warmup=15s", "routing.measurement=" + measurement, "seed=1"};
        Paths synchronous = new Paths(common);
        common[3] =
                "clocks={offsets: [{node: s, offset: 3s}, {node: a, offset: -5s}, {node: b, offset: 8s}, {node: d, offset: -1s}]}";
        Paths offset = new Paths(common);

        assertThat(offset.simulation.result().fingerprint())
                .isEqualTo(synchronous.simulation.result().fingerprint());
        assertThat(offset.routeOf("s").cost())
                .isCloseTo(synchronous.routeOf("s").cost() - 4000, within(1e-6));
    }

    /** In both cases the survivors through a are the faster ones: it gives up early, or its queue is short. */
    @ParameterizedTest
    @ValueSource(strings = {"distributed", "end-to-end"})
    void aPathThatDropsPacketsDoesNotLookFast(String measurement) throws IOException {
        String[] common = {
            "routing={type: a-stara, resends: 0, advertise-interval: 100ms, measurement: " + measurement + "}",
            "",
            "",
            ""
        };
        common[1] = links("s,a,1 a,d,0.5 s,b,1 b,c,1 c,e,1 e,d,1");
        common[2] = "mac.retry-limit=2";
        common[3] = "traffic.0.rate=100pps";
        assertThat(new Paths(common).shareOfA()).isLessThan(0.03);

        common[2] = "mac.queue=2";
        common[3] = "traffic.0={type: cbr, from: s, to: d, rate: 900pps}";
        assertThat(new Paths(common).delivery()).isGreaterThan(0.97);
    }

    @ParameterizedTest
    @ValueSource(strings = {"distributed", "end-to-end"})
    void trafficLeavesAFailedPathAndReturnsWhenItRecovers(String measurement) {
        String[] common = {"traffic.0.rate=300pps", "routing.measurement=" + measurement, "events={at: 35s, fail: a}"};
        Paths failed = new Paths(common);
        assertThat(failed.shareOfA()).isZero();
        assertThat(failed.delivery()).isGreaterThan(0.99);

        common[2] = "events=[{at: 10s, fail: a}, {at: 20s, recover: a}]";
        assertThat(new Paths(common).shareOfA()).isGreaterThan(0.8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"distributed", "end-to-end"})
    void trafficMakesRoomForARivalFlow(String measurement) {
        Paths before = new Paths(RIVAL, "routing.measurement=" + measurement, "duration=30s", "warmup=20s");
        Paths after = new Paths(RIVAL, "routing.measurement=" + measurement, "warmup=60s");

        assertThat(before.shareOfA()).isGreaterThan(0.75);
        assertThat(after.shareOfA()).as("a has room for 150 of the 400").isLessThan(150.0 / 400);
        assertThat(after.delivery()).isGreaterThan(0.98);
        assertThat(after.delayMs("a")).isCloseTo(after.delayMs("b"), withinPercentage(25));
    }

    /** The closed form is that of docs/models/slotted.md: 0.3 * 1.5 / (2 * 0.5 * 0.2) + 0.5 + 2 slots. */
    @Test
    void theLinkDelayIsThatOfQueueingTheory() throws IOException {
        Simulation simulation = new Simulation(LAB.read(EXAMPLE, links("s,d,0.5"), "traffic.0.rate=300pps"));
        DoubleSummaryStatistics costs = new DoubleSummaryStatistics();
        for (long time = 5 * Time.SECOND; time < 200 * Time.SECOND; time += 100 * Time.MILLISECOND) {
            simulation.advanceTo(time);
            costs.accept(simulation.routes().get(0).cost());
        }

        assertThat(costs.getAverage()).isCloseTo(4.75, withinPercentage(5));
    }

    @Test
    void aLinkThatWorksOneWayIsNotUsed() throws IOException {
        Paths paths = new Paths(
                links("d,s,1 s,a,1 a,s,1 a,d,1 d,a,1"),
                "topology.directed=true",
                "duration=5s",
                "warmup=0s",
                "traffic.0.rate=100pps");

        assertThat(paths.routeOf("s").via()).containsExactly("a");
        assertThat(paths.simulation.result().packets().droppedTotal()).isZero();
    }

    @Test
    void packetsWithoutARouteWaitForTheTimeoutAndNoLonger() {
        Simulation simulation = new Simulation(LAB.read(
                EXAMPLE, "warmup=0s", "traffic.0={type: cbr, from: s, to: d, rate: 1pps}", "events={at: 0s, fail: d}"));
        simulation.advanceTo(29 * Time.SECOND);
        assertThat(simulation.result().packets().droppedTotal()).isZero();

        simulation.advanceTo(60 * Time.SECOND);
        assertThat(simulation.result().packets().dropped().get("no-route")).isBetween(28L, 30L);
    }
}
