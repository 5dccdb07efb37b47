package org.hoplab.experiment.plan;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The points and seeds of a sweep. Points are numbered with the last key fastest, and runs point by point. */
public record Grid(List<Axis> axes, List<Long> seeds) {
    public static final int MAX_RUNS = 1_000_000;

    public Grid {
        axes = List.copyOf(axes);
        seeds = List.copyOf(seeds);
    }

    public int points() {
        return stride(-1);
    }

    public int runs() {
        return points() * seeds.size();
    }

    public int pointOf(int run) {
        return run / seeds.size();
    }

    public long seedOf(int run) {
        return seeds.get(run % seeds.size());
    }

    /** A point's runs, in the order of the seeds. */
    public IntStream runsOf(int point) {
        return IntStream.range(point * seeds.size(), (point + 1) * seeds.size());
    }

    /** Every run, a seed at a time: so what is done tells how long the rest takes, and covers all points. */
    public IntStream runsBySeed() {
        int points = points();
        return IntStream.range(0, runs()).map(turn -> turn % points * seeds.size() + turn / points);
    }

    /** The place on an axis of a point's value. */
    public int levelOf(int point, int axis) {
        return point / stride(axis) % axes.get(axis).levels().size();
    }

    public List<Axis.Level> levelsOf(int point) {
        return IntStream.range(0, axes.size())
                .mapToObj(axis -> axes.get(axis).levels().get(levelOf(point, axis)))
                .toList();
    }

    /** The point that differs from this one at most on one axis. */
    public int with(int point, int axis, int level) {
        return point + (level - levelOf(point, axis)) * stride(axis);
    }

    public List<String> keys() {
        return axes.stream().map(Axis::key).toList();
    }

    public OptionalInt routingAxis() {
        return IntStream.range(0, axes.size())
                .filter(axis -> axes.get(axis).choosesRouting())
                .findFirst();
    }

    /** The same point under the first protocol, unless that is its own. */
    public OptionalInt baselineOf(int point) {
        return routingAxis().stream()
                .map(axis -> with(point, axis, 0))
                .filter(first -> first != point)
                .findFirst();
    }

    /** The points of every protocol but the first. */
    public IntStream pointsWithBaseline() {
        return IntStream.range(0, points()).filter(point -> baselineOf(point).isPresent());
    }

    /** Such as {@code routing=exor, seed 3}. */
    public String describe(int run) {
        List<Axis.Level> levels = levelsOf(pointOf(run));
        return IntStream.range(0, axes.size())
                        .mapToObj(axis ->
                                axes.get(axis).key() + "=" + levels.get(axis).label() + ", ")
                        .collect(Collectors.joining())
                + "seed " + seedOf(run);
    }

    private int stride(int axis) {
        return axes.stream()
                .skip(axis + 1L)
                .mapToInt(later -> later.levels().size())
                .reduce(1, Math::multiplyExact);
    }
}
