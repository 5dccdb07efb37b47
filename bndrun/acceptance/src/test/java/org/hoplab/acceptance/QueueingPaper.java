package org.hoplab.acceptance;

import java.util.List;
import java.util.stream.IntStream;
import org.hoplab.api.experiment.Chart;
import org.hoplab.api.experiment.Claim;
import org.hoplab.api.experiment.Experiment;
import org.hoplab.api.experiment.Measure;
import org.hoplab.api.experiment.Paper;
import org.hoplab.api.experiment.Point;
import org.hoplab.api.experiment.Study;

/** A third party's contribution. Queueing theory says which of its claims are true. */
public final class QueueingPaper implements Paper {
    @Override
    public String name() {
        return "queueing";
    }

    @Override
    public String title() {
        return "One link <b>as a queue</b>";
    }

    @Override
    public Study study(boolean quick) {
        Experiment load = Experiment.of(
                "load",
                "Below and above capacity.",
                "queueing/link",
                "duration=" + (quick ? "10s" : "100s"),
                "mac.queue=1000000",
                "sweep.traffic.0.rate=[200pps, 500pps, 1500pps]",
                "sweep.seeds=5");
        Experiment lossy = Experiment.of(
                "lossy",
                "Two attempts at one half.",
                "queueing/link",
                "duration=20s",
                "channel.p=0.5",
                "mac.retry-limit=2",
                "sweep.seeds=5");
        Point light = load.at("traffic.0.rate", "200pps");
        Point half = load.at("traffic.0.rate", "500pps");
        Point over = load.at("traffic.0.rate", "1500pps");
        Measure delay = half.figure("delayMs.mean");
        Measure lost = lossy.point()
                .figure("packets.dropped.retry-limit")
                .over(lossy.point().figure("packets.generated"));
        return new Study(
                List.of(load, lossy),
                List.of(Experiment.of("course", "One run.", "queueing/link")),
                List.of(
                        Claim.of(
                                "holds: delay grows with load",
                                light.figure("delayMs.mean").isBelow(delay)),
                        Claim.of(
                                "fails: delay falls with load",
                                light.figure("flows.0.delayMs.mean").isAbove(delay)),
                        Claim.of("holds: two slots at half load", delay.isBetween(1.8, 2.2)),
                        Claim.of(
                                "inconclusive: a growing delay stays under an hour",
                                over.figure("delayMs.mean").isBelow(3_600_000)),
                        Claim.of("holds: stable below capacity only", half.isStable(), over.isUnstable()),
                        Claim.of("fails: stable at any load", half.isStable(), over.isStable()),
                        Claim.of(
                                "holds: a quarter is lost",
                                lost.isBetween(0.23, 0.27),
                                lossy.point().figure("flows.0.deliveryRatio").isBelow(0.8)),
                        Claim.of(
                                "holds: the mean of 1 to 5 is near 3",
                                new Measure.Computed("seed", 5, seed -> (double) seed).isBetween(1, 5)),
                        Claim.of(
                                "fails: each of 1 to 5 is below 5",
                                new Measure.Computed("seed", 5, seed -> (double) seed)
                                        .isBelow(5)
                                        .inEveryRun()),
                        Claim.of(
                                "holds: a constant meets each seed, and needs no second one",
                                delay.times(1000)
                                        .minus(new Measure.Constant("two slots", 2000))
                                        .isBetween(-200, 200),
                                Measure.of(2).over(Measure.of(8)).isBetween(0.25, 0.25))),
                charts(List.of(light, half, over)));
    }

    private static List<Chart> charts(List<Point> loads) {
        List<Chart.Mark> curve = loads.stream()
                .map(point -> new Chart.Mark(point.figure("goodputKbps"), point.figure("delayMs.mean")))
                .toList();
        List<Chart.Mark> steps = IntStream.range(0, 200)
                .mapToObj(step -> new Chart.Mark(step, new Measure.Computed("walk", 5, seed -> (double) step * seed)))
                .toList();
        List<Chart.Mark> bins = List.of(new Chart.Mark(1, 3), new Chart.Mark(2, -1), new Chart.Mark(3, Double.NaN));
        return List.of(
                new Chart("Delay <i>by</i> goodput", "kbit/s", "ms", List.of(new Chart.Series("link", curve))),
                new Chart("Walk", "Step", "Distance", List.of(new Chart.Series("", steps))),
                new Chart(
                        "Bins",
                        "Bin",
                        "Count",
                        Chart.Style.BARS,
                        List.of(new Chart.Series("=one", bins), new Chart.Series("two", bins))),
                new Chart("Empty", "x", "y", Chart.Style.POINTS, List.of()));
    }
}
