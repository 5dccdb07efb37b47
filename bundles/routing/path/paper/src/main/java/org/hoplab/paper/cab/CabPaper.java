package org.hoplab.paper.cab;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoplab.api.experiment.Chart;
import org.hoplab.api.experiment.Claim;
import org.hoplab.api.experiment.Experiment;
import org.hoplab.api.experiment.Measure;
import org.hoplab.api.experiment.Paper;
import org.hoplab.api.experiment.Point;
import org.hoplab.api.experiment.Study;
import org.hoplab.api.routing.Variant;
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
        return study(Variant.PRINTED, quick);
    }

    @Override
    public Optional<Study> repaired(boolean quick) {
        return Optional.of(study(Variant.REPAIRED, quick));
    }

    private static Study study(Variant variant, boolean quick) {
        Networks networks = Networks.of(variant, quick);
        MeshScenario first = networks.first();
        return Study.of(
                first.byRival(),
                networks.faster().againstAll(),
                networks.more().againstAll(),
                networks.dense().againstAll(),
                networks.large().againstAll(),
                networks.shadowed().againstAll(),
                across(networks),
                priority(first.withSeeds(quick ? 2 : 24)),
                chain(variant, quick ? 2 : 30),
                Repairs.study(networks, quick));
    }

    private static Study across(Networks networks) {
        MeshScenario first = networks.first();
        MeshScenario dense = networks.dense();
        MeshScenario large = networks.large();
        List<Claim> claims = List.of(
                Claim.of(
                        "More background traffic leaves CAB's flows less (section 5.5)",
                        first.throughput(MeshScenario.CAB)
                                .named("scenario 1")
                                .isAbove(networks.faster()
                                        .throughput(MeshScenario.CAB)
                                        .named("scenario 2"))),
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
                        excess(large).isAbove(0)));
        Experiment example = Experiment.of("mesh", "One run of scenario 1.", "cab/mesh", "routing=" + first.cab());
        return new Study(List.of(), List.of(example), claims, List.of(tables(large)));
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
                "routing=" + network.cab(),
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

    /** Section 5.4. Its 250 kbit/s is the formula's figure for four links, and four nodes have three; so both are run. */
    private static Study chain(Variant variant, int seeds) {
        String routing = "routing=" + variant.of(MeshScenario.CAB);
        Experiment three =
                Experiment.of("chain-4", "Four nodes in a line.", "cab/chain", routing, "sweep.seeds=" + seeds);
        Experiment four = Experiment.of(
                "chain-5",
                "Five nodes in a line.",
                "cab/chain",
                routing,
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
