package org.hoplab.paper.tcp;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hoplab.api.experiment.Chart;
import org.hoplab.api.experiment.Claim;
import org.hoplab.api.experiment.Condition;
import org.hoplab.api.experiment.Experiment;
import org.hoplab.api.experiment.Measure;
import org.hoplab.api.experiment.Paper;
import org.hoplab.api.experiment.Point;
import org.hoplab.api.experiment.Study;
import org.osgi.service.component.annotations.Component;

/** One transfer under single-path, multipath and anycast routing. The claims are ours, not a paper's. */
@Component
public final class TcpStudy implements Paper {
    private static final String SINGLE_PATH = "etx";
    private static final String MULTIPATH = "p-stara";
    private static final String ANYCAST = "dorcd";
    private static final List<String> ROUTINGS = List.of(SINGLE_PATH, MULTIPATH, ANYCAST);

    private static final String REORDERING = "traffic.0.reordering";
    private static final int STANDARD = 3;
    private static final int TOLERANT = 30;
    private static final List<Integer> THRESHOLDS = List.of(STANDARD, 10, TOLERANT);

    /** The slotted MAC carries control packets for nothing, so there they can be frequent. */
    private static final String ON_SLOTS = "sweep.routing=[etx, {type: p-stara, advertise-interval: 100ms},"
            + " {type: dorcd, advertise-interval: 100ms}]";

    @Override
    public String name() {
        return "tcp";
    }

    @Override
    public String title() {
        return "What multipath and anycast routing do to TCP";
    }

    @Override
    public Study study(boolean quick) {
        String seeds = "sweep.seeds=" + (quick ? 3 : 10);
        String thresholds = "sweep." + REORDERING + "=" + THRESHOLDS;
        Experiment paths = Experiment.of(
                "two-paths", "Two paths that do not interfere.", "tcp/two-paths", ON_SLOTS, thresholds, seeds);
        Experiment grid = Experiment.of(
                "lossy-grid", "Lossy links that do not interfere.", "tcp/lossy-grid", ON_SLOTS, thresholds, seeds);
        Experiment fading = Experiment.of(
                "fading", "802.11a with slow fading.", "tcp/fading", "sweep.routing=" + ROUTINGS, thresholds, seeds);
        List<Experiment> all = List.of(paths, grid, fading);
        List<Chart> charts = all.stream()
                .flatMap(experiment -> Stream.of(
                        chart(experiment, "Goodput", "kbit/s", point -> point.figure("goodputKbps")),
                        chart(experiment, "Retransmissions", "segments", TcpStudy::retransmits)))
                .toList();
        return new Study(all, List.of(), claims(paths, grid, fading), charts);
    }

    private static List<Claim> claims(Experiment paths, Experiment grid, Experiment fading) {
        return List.of(
                Claim.of(
                        "With two independent paths, P-STARA gives TCP more goodput than ETX's single path.",
                        gain(at(paths, MULTIPATH, STANDARD), at(paths, SINGLE_PATH, STANDARD))),
                Claim.of(
                        "P-STARA and D-ORCD reorder segments, so that TCP repeats more than were lost; on one path it does not.",
                        needless(at(paths, MULTIPATH, STANDARD)).isAbove(0),
                        needless(at(grid, ANYCAST, STANDARD)).isAbove(0),
                        needless(at(paths, SINGLE_PATH, STANDARD)).isBelow(1)),
                Claim.of(
                        "Under P-STARA, a sender that tolerates reordering gets more goodput.",
                        gain(at(paths, MULTIPATH, TOLERANT), at(paths, MULTIPATH, STANDARD))),
                Claim.of(
                        "Under D-ORCD, a sender that tolerates reordering gets more goodput.",
                        gain(at(grid, ANYCAST, TOLERANT), at(grid, ANYCAST, STANDARD))),
                Claim.of(
                        "Over lossy links, D-ORCD gives TCP more goodput than ETX's single path.",
                        gain(at(grid, ANYCAST, STANDARD), at(grid, SINGLE_PATH, STANDARD))),
                Claim.of(
                        "Over 802.11 with slow fading, D-ORCD gives TCP more goodput than ETX's single path.",
                        gain(at(fading, ANYCAST, STANDARD), at(fading, SINGLE_PATH, STANDARD))),
                Claim.of(
                        "Over 802.11 with slow fading, P-STARA gives TCP more goodput than ETX's single path.",
                        gain(at(fading, MULTIPATH, STANDARD), at(fading, SINGLE_PATH, STANDARD))));
    }

    private static Point at(Experiment experiment, String routing, int threshold) {
        return experiment.at("routing", routing).at(REORDERING, Integer.toString(threshold));
    }

    private static Condition gain(Point better, Point worse) {
        return better.figure("goodputKbps").isAbove(worse.figure("goodputKbps"));
    }

    private static Measure retransmits(Point point) {
        return point.figure("transport.retransmits");
    }

    /** A lower bound, since some of the dropped packets are acknowledgements. */
    private static Measure needless(Point point) {
        return retransmits(point).minus(point.figure("packets.droppedTotal"));
    }

    private static Chart chart(Experiment experiment, String what, String unit, Function<Point, Measure> figure) {
        List<Chart.Series> series = ROUTINGS.stream()
                .map(routing -> new Chart.Series(
                        routing,
                        THRESHOLDS.stream()
                                .map(threshold ->
                                        new Chart.Mark(threshold, figure.apply(at(experiment, routing, threshold))))
                                .toList()))
                .toList();
        return new Chart(
                what + " in " + experiment.scenario(),
                "Reordering tolerated (segments)",
                what + " (" + unit + ")",
                series);
    }
}
