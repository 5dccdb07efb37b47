package org.hoplab.paper.dorcd;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hoplab.api.experiment.Claim;
import org.hoplab.api.experiment.Condition;
import org.hoplab.api.experiment.Experiment;
import org.hoplab.api.experiment.Measure;
import org.hoplab.api.experiment.Point;
import org.hoplab.api.experiment.Study;

/** Sections IV-C and IV-D of the paper: the 4 x 4 grid, and the choice of M and Tc on it. */
final class GridStudy {
    private static final String LOAD = "traffic.0.rate";
    private static final String DELAY = "delayMs.mean";
    private static final String AIRTIME = "airtime.dataSeconds";
    private static final String DIVERSITY = "routing.diversity";
    private static final String CYCLE = "routing.cycle";
    private static final List<String> DIVERSITIES = List.of("1", "2", "4", "8");

    private final SetUp setUp;
    private final String high;
    private final List<String> cycles;
    private final Experiment open;
    private final Experiment barriers;
    private final Experiment byDiversity;
    private final Experiment byCycle;

    GridStudy(SetUp setUp) {
        this.setUp = setUp;
        high = SetUp.last(setUp.gridLoads());
        cycles = Stream.of(1, 2, 4, 8)
                .map(times -> times * setUp.advertiseMs() + "ms")
                .toList();
        String routings = SetUp.axis(
                "routing", SetUp.PROTOCOLS.stream().map(setUp::routing).toList());
        String loads = SetUp.axis(LOAD, setUp.gridLoads());
        List<String> busyDorcd =
                SetUp.plus(setUp.gridSettings(), "routing=" + setUp.routing("dorcd"), LOAD + "=" + high);
        open = setUp.closeSweep(
                "grid",
                "the grid by each node's rate (ITM's inputs are our reconstruction); figure 9",
                "dorcd/radio-grid",
                setUp.gridSettings(),
                routings,
                loads);
        barriers = setUp.sweep(
                "barriers",
                "the grid with barriers (our reconstruction of figure 8b)",
                "dorcd/radio-barriers",
                setUp.gridSettings(),
                routings,
                loads);
        byDiversity = setUp.sweep(
                "diversity",
                "D-ORCD on the grid at the highest rate, by M; figure 10",
                "dorcd/radio-grid",
                busyDorcd,
                SetUp.axis(DIVERSITY, DIVERSITIES));
        byCycle = setUp.closeSweep(
                "cycle", "the same by Tc; figure 11", "dorcd/radio-grid", busyDorcd, SetUp.axis(CYCLE, cycles));
    }

    Study study() {
        List<Claim> claims = new ArrayList<>(List.of(
                setUp.claim(
                        "on the grid ExOR has a higher delay than D-ORCD under heavy traffic (IV-C)",
                        Stream.of(isFaster(open, "dorcd", "exor", high))),
                setUp.claim(
                        "on the grid DIVBAR, E-DIVBAR and D-ORCD are stable and deliver 90% at the highest rate (IV-C)",
                        Stream.of("divbar", "edivbar", "dorcd")
                                .flatMap(protocol -> SetUp.keepsUp(at(open, protocol, high), 0.9))),
                setUp.claim(
                        "on the grid DIVBAR has a higher delay than E-DIVBAR (IV-C)",
                        atEachLoad(load -> isFaster(open, "edivbar", "divbar", load))),
                setUp.claim(
                        "on the grid D-ORCD and E-DIVBAR have comparable delays, to a factor of 1.5 (IV-C)",
                        atEachLoad(load -> delay(open, "edivbar", load)
                                .over(delay(open, "dorcd", load))
                                .isBetween(0.667, 1.5))),
                setUp.claim(
                        "with barriers ExOR and DIVBAR have higher delays than D-ORCD under heavy traffic (IV-C)",
                        Stream.of("exor", "divbar").map(rival -> isFaster(barriers, "dorcd", rival, high))),
                setUp.claim(
                        "with barriers D-ORCD has a lower delay than E-DIVBAR (IV-C)",
                        atEachLoad(load -> isFaster(barriers, "dorcd", "edivbar", load))),
                setUp.claim(
                        "under heavy traffic Tc = Ts gives a lower delay than longer cycles (IV-D)",
                        cycles.stream()
                                .skip(1)
                                .map(cycle -> SetUp.isLower(
                                        byCycle.at(CYCLE, cycles.get(0)).figure(DELAY),
                                        byCycle.at(CYCLE, cycle).figure(DELAY))))));
        if (setUp.isRadio()) {
            claims.addAll(handshakeClaims());
        }
        return new Study(List.of(open, barriers, byDiversity, byCycle), List.of(), claims);
    }

    /** The slotted model has no handshake. */
    private List<Claim> handshakeClaims() {
        return List.of(
                setUp.claim(
                        "M = 4 gives a lower delay than M = 1, 2 and 8 (IV-D, figure 10)",
                        bestAtFour(point -> point.figure(DELAY))),
                setUp.claim(
                        "the overhead grows with M: an attempt takes more airtime at M = 4 than at M = 1 (II-C)",
                        Stream.of(SetUp.isLower(airtimeOfAnAttempt("1"), airtimeOfAnAttempt("4")))),
                setUp.claim(
                        "M = 4 is the best trade-off, taken as delay times airtime for each delivered packet (IV-D)",
                        bestAtFour(point -> point.figure(DELAY)
                                .times(point.figure(AIRTIME).over(point.figure("packets.delivered"))))),
                setUp.claim(
                        "most of D-ORCD's losses are lost forwarding orders, and under 1% are overflows (figure 9b)",
                        setUp.gridLoads().stream()
                                .map(load -> at(open, "dorcd", load))
                                .flatMap(point -> Stream.of(
                                        lossesBeyond(point, "forwarding-order-lost", 0.5)
                                                .isAbove(0),
                                        lossesBeyond(point, "queue-full", 0.01).isBelow(0)))));
    }

    private Stream<Condition> bestAtFour(Function<Point, Measure> cost) {
        return DIVERSITIES.stream()
                .filter(m -> !m.equals("4"))
                .map(m -> SetUp.isLower(
                        cost.apply(byDiversity.at(DIVERSITY, "4")), cost.apply(byDiversity.at(DIVERSITY, m))));
    }

    /** With the acknowledgements and the forwarding order. */
    private Measure airtimeOfAnAttempt(String diversity) {
        Point point = byDiversity.at(DIVERSITY, diversity);
        return point.figure(AIRTIME).over(point.figure("transmissions.data"));
    }

    private static Condition isFaster(Experiment experiment, String protocol, String rival, String load) {
        return SetUp.isLower(delay(experiment, protocol, load), delay(experiment, rival, load));
    }

    private Stream<Condition> atEachLoad(Function<String, Condition> condition) {
        return setUp.gridLoads().stream().map(condition);
    }

    private static Point at(Experiment experiment, String protocol, String load) {
        return experiment.at("routing", protocol).at(LOAD, load);
    }

    private static Measure delay(Experiment experiment, String protocol, String load) {
        return at(experiment, protocol, load).figure(DELAY);
    }

    /** The packets lost to a cause, less that share of all losses. Unlike a ratio, it has a value if none are lost. */
    private static Measure lossesBeyond(Point point, String cause, double share) {
        return point.figure("packets.dropped." + cause)
                .minus(point.figure("packets.droppedTotal").times(share));
    }
}
