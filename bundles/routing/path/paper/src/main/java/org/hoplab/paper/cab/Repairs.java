package org.hoplab.paper.cab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hoplab.api.experiment.Claim;
import org.hoplab.api.experiment.Condition;
import org.hoplab.api.experiment.Experiment;
import org.hoplab.api.experiment.Measure;
import org.hoplab.api.experiment.Point;
import org.hoplab.api.experiment.Study;
import org.hoplab.api.routing.Variant;

/** Our own claims, about what the repairs are for. */
final class Repairs {
    /** So many flows between random nodes, which all ask at one moment for the rate that they would send. */
    private record Requests(int flows, int hops, int kbps, int second) {
        String block() {
            return "{type: random-hops, flows: " + flows + ", hops: " + hops + ", range: 250m, rate: " + kbps
                    + "kbps, bandwidth: " + kbps + "kbps, size: 1000B, class: 2, start: " + second + "s}";
        }
    }

    private static final String BACKGROUND =
            "{type: random-hops, flows: 100, range: 250m, rate: 1kbps, max-rate: 20kbps, size: 1000B}";

    private Repairs() {}

    static Study study(Networks networks, boolean quick) {
        Variant variant = networks.first().variant();
        MeshScenario large = networks.large();
        MeshScenario shadowed = networks.shadowed();
        List<Claim> claims = List.of(
                Claim.of(
                        "Ours: on 200 nodes, control traffic takes under a fifth of the airtime",
                        large.overall(large.of(MeshScenario.CAB), "airtime.controlShare")
                                .named("control share")
                                .isBelow(0.2)),
                new Claim(
                        "Ours: under shadowing, CAB's flow delivers packets in every run",
                        shadowed.distances().stream()
                                .map(distance -> MeshScenario.at(shadowed.of(MeshScenario.CAB), distance)
                                        .figure(MeshScenario.THROUGHPUT)
                                        .named("kbit/s at " + distance + " hops")
                                        .isAbove(0)
                                        .inEveryRun())
                                .toList()));
        return Study.of(
                new Study(List.of(), List.of(), claims),
                guarantees(variant, quick ? 2 : 10),
                variant == Variant.REPAIRED ? relaying(networks.first()) : Study.of());
    }

    /** Whether the gain is CAB's own, or would come to any routing that relayed as it does. */
    private static Study relaying(MeshScenario network) {
        Experiment helped = network.sweep(
                "relaying",
                "Scenario 1, where min-hop has the backpressure and the resends of the repaired CAB.",
                Stream.of(MeshScenario.routing("min-hop, backpressure: 8, resends: 3")));
        Measure gain = MeshScenario.improvement(
                network.overall(helped.point(), MeshScenario.THROUGHPUT), network.throughput("min-hop"));
        return new Study(
                List.of(helped),
                List.of(),
                List.of(Claim.of(
                        "Ours: with CAB's backpressure and resends, min-hop also carries more than without",
                        gain.named("improvement ratio").isAbove(1))));
    }

    private static Study guarantees(Variant variant, int seeds) {
        List<Requests> few = List.of(new Requests(4, 4, 40, 14), new Requests(4, 3, 20, 30));
        List<Requests> many =
                List.of(new Requests(6, 4, 80, 14), new Requests(6, 3, 50, 25), new Requests(6, 2, 40, 40));
        Experiment beside = Experiment.of(
                "guarantee",
                "Scenario 1, in which eight flows ask for 20 or 40 kbit/s, four at a time.",
                "cab/mesh",
                "routing=" + variant.of(MeshScenario.CAB, "direct-background: true"),
                "traffic="
                        + Stream.concat(few.stream().map(Requests::block), Stream.of(BACKGROUND))
                                .toList(),
                "warmup=50s",
                "duration=70s",
                "sweep.seeds=" + seeds);
        Experiment full = Experiment.of(
                "guarantee-full",
                "40 nodes in 1,000 m, where 18 flows ask for several times what the network carries, six at a time.",
                "cab/mesh",
                "topology={type: random, nodes: 40, width: 1000m}",
                "routing=" + variant.of(MeshScenario.CAB),
                "traffic=" + many.stream().map(Requests::block).toList(),
                "warmup=60s",
                "duration=80s",
                "sweep.seeds=" + seeds);
        String statement = "Ours: nine in ten admitted flows get 90% of what they asked for, ";
        return new Study(
                List.of(beside, full),
                List.of(),
                List.of(
                        Claim.of(statement + "beside the background of scenario 1", areServed(beside.point(), few)),
                        Claim.of(
                                statement + "where flows ask until the network is full",
                                areServed(full.point(), many))));
    }

    /** The flows of all runs are counted together, so the share has no interval. A rejected flow gets nothing. */
    private static Condition areServed(Point point, List<Requests> requests) {
        List<Measure> admitted = new ArrayList<>();
        List<Measure> served = new ArrayList<>();
        for (Requests group : requests) {
            for (int i = 0; i < group.flows(); i++) {
                String flow = "flows." + admitted.size();
                admitted.add(runsWithAtLeast(point.figure(flow + ".generated"), 1));
                served.add(runsWithAtLeast(point.figure(flow + ".goodputKbps"), 0.9 * group.kbps()));
            }
        }
        return sum(served)
                .over(sum(admitted))
                .named("share of the admitted flows")
                .isBetween(0.9, 1);
    }

    private static Measure runsWithAtLeast(Measure figure, double least) {
        return new Measure.Summary(figure, values ->
                (double) Arrays.stream(values).filter(value -> value >= least).count());
    }

    private static Measure sum(List<Measure> terms) {
        return terms.stream().reduce(Measure::plus).orElseThrow();
    }
}
