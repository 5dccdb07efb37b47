package org.hoplab.paper.cab;

import java.util.List;
import java.util.stream.Stream;
import org.hoplab.api.experiment.Chart;
import org.hoplab.api.experiment.Claim;
import org.hoplab.api.experiment.Experiment;
import org.hoplab.api.experiment.Measure;
import org.hoplab.api.experiment.Paper;
import org.hoplab.api.experiment.Point;
import org.hoplab.api.experiment.Study;
import org.osgi.service.component.annotations.Component;

/** The experiments and findings of section 5 of the CAB paper. */
@Component
public final class CabPaper implements Paper {
    private static final String BACKGROUND = "classes.1.goodputKbps";

    @Override
    public String name() {
        return "cab";
    }

    @Override
    public String title() {
        return "Hou, Lui, Baker and Li: Hop-by-Hop Routing in Wireless Mesh Networks with Bandwidth Guarantees";
    }

    @Override
    public Study study(boolean quick) {
        int seeds = quick ? 2 : 6;
        List<Integer> far = quick ? List.of(2, 6) : List.of(2, 4, 6, 8);
        List<Integer> near = quick ? List.of(4) : far;
        MeshScenario first = new MeshScenario("scenario-1", "Scenario 1, 100 nodes in 1,450 m", List.of(), far, seeds);
        MeshScenario faster = new MeshScenario(
                "scenario-2",
                "Scenario 2, background of up to 30 kbit/s",
                List.of("traffic.1.max-rate=30kbps"),
                near,
                seeds);
        MeshScenario more = new MeshScenario(
                "scenario-3", "Scenario 3, 150 background flows", List.of("traffic.1.flows=150"), near, seeds);
        MeshScenario dense = new MeshScenario(
                "scenario-4",
                "Scenario 4, 100 nodes in 1,000 m",
                List.of("topology.width=1000m"),
                quick ? near : List.of(2, 4, 6),
                seeds);
        MeshScenario large = new MeshScenario(
                "scenario-5",
                "Scenario 5, 200 nodes in 2,000 m",
                List.of("topology.nodes=200", "topology.width=2000m", "traffic.1.flows=230"),
                quick ? near : List.of(2, 4, 7, 10),
                seeds);
        MeshScenario shadowed = new MeshScenario(
                "shadowing",
                "Shadowing, 100 nodes in 145 m",
                List.of(
                        "topology.width=145m",
                        "channel={type: log-distance, exponent: 4, shadowing: 4dB, range: 36.5m, sense-range: 55m}",
                        "traffic.0.range=25m",
                        "traffic.1.range=25m"),
                quick ? near : List.of(2, 4, 6),
                seeds);
        List<Claim> across = List.of(
                Claim.of(
                        "More background traffic leaves CAB's flows less (section 5.5)",
                        first.throughput(MeshScenario.CAB)
                                .named("scenario 1")
                                .isAbove(faster.throughput(MeshScenario.CAB).named("scenario 2"))),
                Claim.of(
                        "CAB gains more over min-hop in the denser and the larger network (section 5.6)",
                        gain(dense).isAbove(gain(first)),
                        gain(large).isAbove(gain(first))),
                Claim.of(
                        "The estimate is too high for distant pairs (section 5.4)",
                        MeshScenario.excess(first.farthest()).isAbove(0)),
                Claim.of(
                        "The estimate is too high in the denser and the larger network (section 5.6)",
                        excess(dense).isAbove(0),
                        excess(large).isAbove(0)),
                Claim.of(
                        "Ours: on 200 nodes, control traffic takes under a fifth of the airtime",
                        large.overall(large.of(MeshScenario.CAB), "airtime.controlShare")
                                .named("control share")
                                .isBelow(0.2)));
        return Study.of(
                first.study(),
                faster.study(),
                more.study(),
                dense.study(),
                large.study(),
                shadowed.study(),
                new Study(
                        List.of(),
                        List.of(Experiment.of("mesh", "One run of scenario 1.", "cab/mesh")),
                        across,
                        List.of(tables(large))),
                priority(first),
                detours(first),
                chain(seeds));
    }

    private static Chart tables(MeshScenario network) {
        List<Chart.Series> series = Stream.of("routingTablePaths", "distanceTablePaths")
                .map(table -> new Chart.Series(
                        table,
                        network.distances().stream()
                                .map(distance -> new Chart.Mark(
                                        distance,
                                        MeshScenario.at(network.of(MeshScenario.CAB), distance)
                                                .figure("protocol." + table + ".mean")))
                                .toList()))
                .toList();
        return new Chart(
                network.title() + ": CAB's tables",
                "Distance of the flow (hops)",
                "Paths at a node",
                Chart.Style.BARS,
                series);
    }

    private static Measure gain(MeshScenario scenario) {
        return MeshScenario.improvement(scenario.throughput(MeshScenario.CAB), scenario.throughput("min-hop"))
                .named(scenario.name());
    }

    private static Measure excess(MeshScenario scenario) {
        return scenario.overall(scenario.of(MeshScenario.CAB), "flows.0.estimateKbps")
                .minus(scenario.throughput(MeshScenario.CAB))
                .named(scenario.name() + ", estimate less throughput in kbit/s");
    }

    /** Section 5.2: the paper's 200 background flows lose 0.4% to a flow of 300 kbit/s between distant nodes. */
    private static Study priority(MeshScenario network) {
        Experiment check = network.experiment(
                "priority",
                "The background's throughput without and with a flow over at least 8 hops.",
                "traffic.0.hops=8",
                "sweep.traffic.1.flows=[100, 200]",
                "sweep.traffic.0.rate=[0kbps, 300kbps]");
        List<Claim> claims = Stream.of("100", "200")
                .map(flows -> {
                    Point alone = check.at("traffic.1.flows", flows).at("traffic.0.rate", "0kbps");
                    Measure kept = alone.at("traffic.0.rate", "300kbps")
                            .figure(BACKGROUND)
                            .over(alone.figure(BACKGROUND));
                    return Claim.of(
                            flows + " background flows keep 99% of their throughput beside a new flow (section 5.2)",
                            kept.isAbove(0.99));
                })
                .toList();
        return new Study(List.of(check), List.of(), claims);
    }

    /** Not in the paper: whether the length of the widest paths is what costs throughput. */
    private static Study detours(MeshScenario network) {
        Experiment penalty = network.sweep(
                "hop-penalty",
                "Scenario 1, where a path must be 5% wider for each further hop.",
                Stream.of("cab, hop-penalty: 0.05"));
        Measure penalised = network.overall(penalty.point(), MeshScenario.THROUGHPUT);
        return new Study(
                List.of(penalty),
                List.of(),
                List.of(Claim.of(
                        "Ours: with a penalty on hops, CAB's paths carry more",
                        MeshScenario.improvement(penalised, network.throughput(MeshScenario.CAB))
                                .named("improvement ratio")
                                .isAbove(1))));
    }

    /** Section 5.4. Its 250 kbit/s is the formula's figure for four links, and four nodes have three; so both are run. */
    private static Study chain(int seeds) {
        Experiment three = Experiment.of("chain-4", "Four nodes in a line.", "cab/chain", "sweep.seeds=" + seeds);
        Experiment four = Experiment.of(
                "chain-5",
                "Five nodes in a line.",
                "cab/chain",
                "sweep.seeds=" + seeds,
                "topology.nodes=5",
                "topology.spacing=200m",
                "traffic.0.to=4");
        return new Study(
                List.of(three, four),
                List.of(),
                List.of(
                        Claim.of(
                                "A chain of four nodes carries 200 kbit/s, to 10% (section 5.4)",
                                three.point().figure(MeshScenario.THROUGHPUT).isBetween(180, 220)),
                        Claim.of(
                                "A chain of four links carries 200 kbit/s, to 10%, where the theory has 250 (section 5.4)",
                                four.point().figure(MeshScenario.THROUGHPUT).isBetween(180, 220))));
    }
}
