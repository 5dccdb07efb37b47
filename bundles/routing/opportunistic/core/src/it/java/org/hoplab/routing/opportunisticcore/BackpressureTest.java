package org.hoplab.routing.opportunisticcore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.acceptance.MacProbe;
import org.hoplab.acceptance.Project;
import org.hoplab.acceptance.RandomNetwork;
import org.hoplab.api.Parameter;
import org.hoplab.api.RandomStream;
import org.hoplab.api.Settings;
import org.hoplab.api.Time;
import org.hoplab.api.link.LinkLayer;
import org.hoplab.api.world.Flow;
import org.hoplab.api.world.FlowParameters;
import org.hoplab.api.world.Topology;
import org.hoplab.api.world.TrafficPlugin;
import org.hoplab.engine.Backlog;
import org.hoplab.engine.Result;
import org.hoplab.engine.RouteEntry;
import org.hoplab.engine.Simulation;
import org.hoplab.testkit.Lab;
import org.hoplab.tool.capacity.Capacity;
import org.hoplab.tool.capacity.Demand;
import org.hoplab.traffic.arrivalscore.Arrivals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The throughput-optimal protocols, in the slotted model. */
class BackpressureTest {
    private static final Lab LAB = Lab.fromClassPath().and(new Bernoulli());
    private static final Path HOLE = Project.bundled("dorcd/hole");
    private static final String BARE =
            "{duration: 20s, warmup: 5s, channel: links, mac: {type: slotted, queue: 100000}}";

    @TempDir
    Path folder;

    /** A packet at the start of each millisecond with a fixed probability: the arrivals of the guide values. */
    private static final class Bernoulli implements TrafficPlugin {
        @Override
        public String name() {
            return "bernoulli";
        }

        @Override
        public String summary() {
            return "At most one packet a slot";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return FlowParameters.with(FlowParameters.RATE);
        }

        @Override
        public List<Flow> create(Settings settings, Topology topology, RandomStream unused) {
            double perSlot = FlowParameters.packetsPerSecond(settings) / 1000;
            return FlowParameters.flows(
                    settings,
                    topology,
                    new Arrivals(
                            1000 * perSlot,
                            Long.MAX_VALUE,
                            own -> (sent, last) -> last
                                    + Time.MILLISECOND
                                            * (1 + (long) own.exponential(-1 / StrictMath.log(1 - perSlot)))));
        }
    }

    private static String fresh(String protocol) {
        return protocol.equals("corcd")
                ? "routing=corcd"
                : "routing={type: " + protocol + ", advertise-interval: 2ms, diversity: unlimited}";
    }

    private static double delay(Result result) {
        return result.delayMs().orElseThrow().mean();
    }

    /** The expected delays come from a separate small model with instant knowledge of the queues. */
    @ParameterizedTest
    @CsvSource({"100, 3.8, 4.1, 12.4", "250, 4.5, 5.1, 13.0", "850, 12.3, 19.5, 32"})
    void delaysAtTheHoleHaveTheOrderAndSizeOfAnIndependentModel(int rate, double corcd, double edivbar, double divbar) {
        ToDoubleFunction<String> delayOf = protocol -> delay(LAB.run(
                HOLE,
                fresh(protocol),
                "duration=35s",
                "traffic.0.type=bernoulli",
                "traffic.1.type=bernoulli",
                "traffic.0.rate=" + rate + "pps"));
        double[] measured =
                Stream.of("corcd", "edivbar", "divbar").mapToDouble(delayOf).toArray();

        assertThat(measured).isSorted();
        assertThat(measured[0]).isCloseTo(corcd, withinPercentage(10));
        // These two know their neighbours' queues only as they were a few slots ago.
        assertThat(measured[1]).isBetween(edivbar, 1.5 * edivbar);
        assertThat(measured[2]).isBetween(divbar, 1.5 * divbar);
    }

    @Test
    void theSizeOfTheHoleSlowsDivbarAndNotDorcd() {
        ToDoubleFunction<String> growth = protocol -> {
            double[] delays = Stream.of(1, 5)
                    .mapToDouble(size -> delay(LAB.run(
                            HOLE,
                            fresh(protocol),
                            "duration=25s",
                            "traffic.0.rate=100pps",
                            "topology.file='" + HOLE.resolveSibling("hole-" + size + ".csv") + "'")))
                    .toArray();
            return delays[1] / delays[0];
        };

        assertThat(growth.applyAsDouble("dorcd")).isCloseTo(1, withinPercentage(3));
        assertThat(growth.applyAsDouble("divbar")).isGreaterThan(1.3);
    }

    @ParameterizedTest
    @CsvSource({"dorcd, true", "corcd, true", "divbar, true", "edivbar, true", "exor, false"})
    void atNineTenthsOfTheHolesCapacityOnlyExorFallsBehind(String protocol, boolean keepsUp) {
        Result result =
                LAB.run(HOLE, fresh(protocol), "duration=25s", "traffic.0.rate=650pps", "traffic.1.rate=650pps");

        assertThat(result.deliveryRatio().orElseThrow() > 0.99)
                .as("delivered %s", result.deliveryRatio())
                .isEqualTo(keepsUp);
    }

    @ParameterizedTest
    @CsvSource({"dorcd, 1", "corcd, 1", "divbar, 1", "edivbar, 1", "dorcd, 3", "corcd, 3", "divbar, 3", "edivbar, 3"})
    void randomNetworksAreStableAtNineTenthsOfTheirCapacity(String protocol, int destinations) throws IOException {
        for (int seed = 0; seed < 3; seed++) {
            RandomNetwork network = new RandomNetwork(seed, 8, 0.3);
            List<Demand> demands = IntStream.range(3, 8)
                    .mapToObj(from -> new Demand(from, from % destinations, 0.001))
                    .toList();
            double rate = 0.9 * Capacity.scale(network.links(), demands);
            String traffic = demands.stream()
                    .map(demand -> "{type: poisson, from: " + demand.from() + ", to: " + demand.to() + ", rate: " + rate
                            + "pps}")
                    .collect(Collectors.joining(", ", "traffic=[", "]"));

            Result result = LAB.run(BARE, network.topologyIn(folder), fresh(protocol), traffic);

            assertThat(result.deliveryRatio().orElseThrow())
                    .as("seed %d: %s", seed, result.packets())
                    .isGreaterThan(0.98);
        }
    }

    /** Lemma 1. The packets stay where they are generated, because this MAC never asks for one. */
    @ParameterizedTest
    @ValueSource(strings = {"2", "unlimited"})
    void withQueuesHeldFixedDorcdConvergesToTheCostsOfCorcd(String diversity) throws IOException {
        Lab frozen = LAB.and(new MacProbe(nodes -> (LinkLayer) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {LinkLayer.class},
                (proxy, method, arguments) ->
                        method.getName().equals("pullData") ? null : method.invoke(nodes, arguments))));
        for (int seed = 0; seed < 10; seed++) {
            Random random = new Random(seed);
            String topology = new RandomNetwork(seed, 10, 0.4).topologyIn(folder);
            String traffic = IntStream.range(1, 10)
                    .mapToObj(node ->
                            "{type: cbr, from: " + node + ", to: 0, rate: " + random.nextInt(9) + "kpps, stop: 1ms}")
                    .collect(Collectors.joining(", ", "traffic=[", "]"));
            Function<String, List<RouteEntry>> routes = routing -> Lab.finish(frozen.read(
                            BARE,
                            "duration=6s",
                            "mac=probe",
                            topology,
                            traffic,
                            routing,
                            "routing.diversity=" + diversity))
                    .routes();

            assertThat(routes.apply("routing={type: dorcd, advertise-interval: 10ms}"))
                    .hasSize(9)
                    .zipSatisfy(routes.apply("routing=corcd"), (distributed, central) -> {
                        assertThat(distributed.cost()).isCloseTo(central.cost(), within(1e-9));
                        assertThat(distributed.via()).isEqualTo(central.via());
                    });
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"divbar", "edivbar"})
    void theDestinationWithTheLongerQueueIsServedFirst(String protocol) {
        Simulation simulation = new Simulation(
                LAB.read(
                        BARE,
                        "topology={type: star, leaves: 2}",
                        fresh(protocol),
                        "traffic=[{type: cbr, from: 0, to: 1, rate: 100kpps, start: 1000.1ms, stop: 1000.2ms}, {type: cbr, from: 0, to: 2, rate: 100kpps, start: 1000.2ms, stop: 1000.5ms}]"));

        simulation.advanceTo(1_021_500 * Time.MICROSECOND);

        assertThat(simulation.backlogs()).containsExactly(new Backlog("0", "1", 10), new Backlog("0", "2", 10));
    }

    @Test
    void mmppHasItsMeanRateAndTheVarianceOfItsBursts() {
        Simulation simulation = new Simulation(LAB.read(
                BARE,
                "warmup=0s",
                "topology={type: line, nodes: 2}",
                "routing=static",
                "traffic={type: mmpp, from: 0, to: 1, rate: 28pps}"));
        double[] counts = new double[4000];
        long before = 0;
        for (int second = 0; second < counts.length; second++) {
            simulation.advanceTo((second + 1) * Time.SECOND);
            counts[second] = (double) (simulation.result().packets().generated() - before);
            before += (long) counts[second];
        }

        // The rate is 100 or 10, with a variance of 0.2 x 0.8 x 90^2 and a correlation time of 0.08 s.
        double variance = 28 + 2 * (0.2 * 0.8 * 8100) * 0.08 * (1 - 0.08 * (1 - StrictMath.exp(-1 / 0.08)));
        assertThat(Arrays.stream(counts).average().orElseThrow()).isCloseTo(28, withinPercentage(3));
        assertThat(Arrays.stream(counts)
                        .map(count -> (count - 28) * (count - 28))
                        .average()
                        .orElseThrow())
                .isCloseTo(variance, withinPercentage(10));
    }
}
