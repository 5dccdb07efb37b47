package org.hoplab.paper.dorcd;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hoplab.api.experiment.Claim;
import org.hoplab.api.experiment.Experiment;
import org.hoplab.api.experiment.Point;
import org.hoplab.api.experiment.Study;

/** Section IV-B of the paper: the network with a hole. Its delays are those of the packets from node 1. */
final class CanonicalStudy {
    private static final String LOAD = "traffic.0.rate";
    private static final String DELAY = "flows.0.delayMs.mean";
    private static final List<String> RIVALS = SetUp.PROTOCOLS.subList(1, SetUp.PROTOCOLS.size());

    private final SetUp setUp;
    private final Experiment byLoad;
    private final Experiment bySize;

    CanonicalStudy(SetUp setUp) {
        this.setUp = setUp;
        List<String> routings =
                SetUp.PROTOCOLS.stream().map(setUp::routingAtHole).toList();
        byLoad = setUp.closeSweep(
                "hole-load",
                "the canonical network (our reconstruction of figure 4) by node 1's rate; figure 5",
                setUp.hole(),
                setUp.holeSettings(),
                SetUp.axis("routing", routings),
                SetUp.axis(LOAD, setUp.holeLoads()));
        bySize = setUp.experiment(
                "hole-size",
                "that network with a hole of 1 to 5 nodes, at a low rate; figure 7",
                setUp.holeBySize(),
                SetUp.plus(
                        setUp.holeSettings(),
                        LOAD + "=" + setUp.lowLoad(),
                        "sweep.routing=" + routings,
                        "sweep.seeds=" + setUp.seeds()));
    }

    Study study() {
        List<Experiment> examples = SetUp.PROTOCOLS.stream()
                .filter(protocol -> setUp.isRadio())
                .map(protocol -> setUp.experiment(
                        "next-hop-" + protocol,
                        "the first choice of next hop over time under " + protocol + "; figure 6",
                        setUp.hole(),
                        SetUp.plus(
                                setUp.holeSettings(),
                                "routing=" + setUp.routingAtHole(protocol),
                                LOAD + "=" + SetUp.last(setUp.holeLoads()))))
                .toList();
        return new Study(List.of(byLoad, bySize), examples, claims());
    }

    private List<Claim> claims() {
        String high = SetUp.last(setUp.holeLoads());
        String smallest = setUp.holeSizes().get(0);
        String largest = SetUp.last(setUp.holeSizes());
        List<Claim> claims = new ArrayList<>();
        for (String rival : RIVALS) {
            claims.add(setUp.claim(
                    "D-ORCD has a lower delay than " + rival + " at every rate (IV-B, figure 5)",
                    setUp.holeLoads().stream()
                            .map(load -> SetUp.isLower(
                                    atLoad("dorcd", load).figure(DELAY),
                                    atLoad(rival, load).figure(DELAY)))));
        }
        claims.add(setUp.claim(
                "ExOR has the worst delay at a high rate (IV-B)",
                Stream.of("dorcd", "divbar", "edivbar")
                        .map(other -> SetUp.isLower(
                                atLoad(other, high).figure(DELAY),
                                atLoad("exor", high).figure(DELAY)))));
        claims.add(setUp.claim(
                "ExOR keeps to the short way through node 2 whatever the congestion, so no packet makes a fourth hop (IV-B, figure 6)",
                Stream.of(atLoad("exor", high).figure("hops.max").isBelow(3.5).inEveryRun())));
        for (String backpressure : List.of("divbar", "edivbar")) {
            claims.add(setUp.claim(
                    "under " + backpressure + " packets wander in the hole, so a larger one adds hops (IV-B)",
                    Stream.of(SetUp.isLower(
                            atSize(backpressure, smallest).figure("hops.mean"),
                            atSize(backpressure, largest).figure("hops.mean")))));
        }
        claims.add(setUp.claim(
                "the hole's size has no effect on D-ORCD's delay, to 10% (IV-B)",
                Stream.of(atSize("dorcd", largest)
                        .figure(DELAY)
                        .over(atSize("dorcd", smallest).figure(DELAY))
                        .isBetween(0.9, 1.1))));
        for (String rival : RIVALS) {
            claims.add(setUp.claim(
                    "D-ORCD has a lower delay than " + rival + " for every size of the hole (IV-B, figure 7)",
                    setUp.holeSizes().stream()
                            .map(size -> SetUp.isLower(
                                    atSize("dorcd", size).figure(DELAY),
                                    atSize(rival, size).figure(DELAY)))));
        }
        return claims;
    }

    private Point atLoad(String protocol, String load) {
        return byLoad.at("routing", protocol).at(LOAD, load);
    }

    private Point atSize(String protocol, String size) {
        return bySize.at("routing", protocol).at(setUp.holeSizeKey(), size);
    }
}
