package org.hoplab.experiment.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.experiment.format.Disk;
import org.hoplab.experiment.format.Tree;
import org.hoplab.experiment.plan.Grid;
import org.hoplab.experiment.stats.Estimate;
import org.hoplab.experiment.stats.Sample;

/** The runs that a folder holds so far, or several folders, and their statistics. Records are read when needed. */
public final class SweepResults implements AutoCloseable {
    private final List<Provenance> provenances;
    private final Grid grid;
    private final Runs runs;
    private final IntFunction<Tree> scenarios;
    private final IntPredicate wanted;

    SweepResults(List<Provenance> provenances, Grid grid, Runs runs, IntFunction<Tree> scenarios) {
        this(provenances, grid, runs, scenarios, point -> true);
    }

    private SweepResults(
            List<Provenance> provenances, Grid grid, Runs runs, IntFunction<Tree> scenarios, IntPredicate wanted) {
        this.wanted = wanted;
        this.provenances = List.copyOf(provenances);
        this.grid = grid;
        this.runs = runs;
        this.scenarios = scenarios;
    }

    /** Those of a sweep or of a single run. It takes no lock, so a sweep may still be running. */
    public static SweepResults read(Path folder) {
        Provenance provenance = Provenance.read(folder);
        return of(
                folder,
                provenance,
                provenance.kind() == FolderKind.RUN
                        ? new OneRun(RunFolder.read(folder).record())
                        : new Journal(folder, provenance));
    }

    static SweepResults of(Path folder, Provenance provenance, Runs runs) {
        List<String> lines = new ArrayList<>();
        return new SweepResults(List.of(provenance), provenance.grid(), runs, point -> {
            Path file = ResultFolder.scenarios(folder, provenance);
            if (lines.isEmpty()) {
                Disk.read(file).lines().forEach(lines::add);
            }
            return Tree.parse(file, point < lines.size() ? lines.get(point) : "", Function.identity());
        });
    }

    /** A view of some of the points. Closing either closes both. */
    public SweepResults where(IntPredicate points) {
        return new SweepResults(provenances, grid, runs, scenarios, wanted.and(points));
    }

    /** That of each folder. */
    public List<Provenance> provenances() {
        return provenances;
    }

    public Grid grid() {
        return grid;
    }

    Runs runs() {
        return runs;
    }

    /** The points that a sweep is to make: all of the grid's, unless several folders leave gaps. */
    public IntStream points() {
        return IntStream.range(0, grid.points()).filter(this::hasPoint);
    }

    public boolean hasPoint(int point) {
        return wanted.test(point) && grid.runsOf(point).anyMatch(runs::isPlanned);
    }

    /** The points of every protocol but the first, where the first has that point too. */
    public IntStream pointsWithBaseline() {
        return grid.pointsWithBaseline()
                .filter(point ->
                        hasPoint(point) && hasPoint(grid.baselineOf(point).orElseThrow()));
    }

    /** A point's scenario, with every default filled in. */
    public Tree scenario(int point) {
        return scenarios.apply(point);
    }

    public Optional<RunRecord> run(int run) {
        return runs.read(run);
    }

    /** A point's runs that have ended well, in the order of the seeds. */
    public Stream<RunRecord> runsAt(int point) {
        return grid.runsOf(point)
                .filter(runs::hasSucceeded)
                .mapToObj(runs::read)
                .flatMap(Optional::stream);
    }

    /** All that have been made, the failed ones too, in the order of their numbers. */
    Stream<RunRecord> records() {
        return all().mapToObj(runs::read).filter(Optional::isPresent).map(Optional::get);
    }

    public int planned() {
        return (int) all().filter(runs::isPlanned).count();
    }

    public int successes() {
        return (int) all().filter(runs::hasSucceeded).count();
    }

    /** The numbers of the runs that failed. */
    public IntStream failures() {
        return all().filter(runs::hasFailed);
    }

    private IntStream all() {
        return IntStream.range(0, grid.runs()).filter(run -> wanted.test(grid.pointOf(run)));
    }

    /** Those that any run has: first those that all have, then the others by name. */
    public List<String> figureNames() {
        SortedSet<String> others = new TreeSet<>(runs.figures());
        List<String> names = new ArrayList<>();
        for (String common : Figures.COMMON) {
            if (others.remove(common)) {
                names.add(common);
            }
            if (common.equals(RunRecord.DROPPED)) {
                others.stream().filter(name -> name.startsWith(RunRecord.LOSS)).forEach(names::add);
            }
        }
        others.stream().filter(name -> !name.startsWith(RunRecord.LOSS)).forEach(names::add);
        return names;
    }

    public PointSummary summary(int point) {
        PointSummary.Builder summary = new PointSummary.Builder(figureNames());
        grid.runsOf(point).forEach(run -> run(run).ifPresent(record -> summary.add(List.of(record), record::figure)));
        return summary.build();
    }

    /** A point less its baseline, seed by seed. */
    public PointSummary difference(int point) {
        PointSummary.Builder summary = new PointSummary.Builder(figureNames());
        int distance =
                (grid.baselineOf(point).orElseThrow() - point) * grid.seeds().size();
        grid.runsOf(point)
                .forEach(run -> run(run).ifPresent(one -> run(run + distance)
                        .ifPresent(other ->
                                summary.add(List.of(one, other), name -> one.figure(name) - other.figure(name)))));
        return summary.build();
    }

    /** The mean of any figure that a run has, a flow's too. */
    public Estimate mean(int point, String figure) {
        Sample sample = new Sample();
        runsAt(point).forEach(run -> sample.add(run.figure(figure)));
        return sample.estimate();
    }

    /** For each figure that is kept over time, its mean over a point's runs at each time in seconds. */
    public Map<String, SortedMap<Double, Estimate>> series(int point) {
        Map<String, SortedMap<Double, Estimate>> series = new LinkedHashMap<>();
        means(point, RunRecord::series)
                .forEach((time, figures) -> figures.forEach((figure, mean) ->
                        series.computeIfAbsent(figure, name -> new TreeMap<>()).put(Double.valueOf(time), mean)));
        return series;
    }

    /** For each node's name, the means of its figures over a point's runs. */
    public Map<String, Map<String, Estimate>> nodes(int point) {
        return means(point, RunRecord::nodes);
    }

    private Map<String, Map<String, Estimate>> means(int point, Function<RunRecord, Sheet> sheets) {
        Map<String, Map<String, Sample>> samples = new LinkedHashMap<>();
        runsAt(point)
                .map(sheets)
                .forEach(sheet -> sheet.columns().forEach((figure, values) -> {
                    for (int row = 0; row < values.size(); row++) {
                        samples.computeIfAbsent(sheet.rows().get(row), name -> new LinkedHashMap<>())
                                .computeIfAbsent(figure, name -> new Sample())
                                .add(values.get(row));
                    }
                }));
        Map<String, Map<String, Estimate>> means = new LinkedHashMap<>();
        samples.forEach((row, figures) -> figures.forEach((figure, sample) ->
                means.computeIfAbsent(row, name -> new LinkedHashMap<>()).put(figure, sample.estimate())));
        return means;
    }

    @Override
    public void close() {
        runs.close();
    }

    record OneRun(RunRecord record) implements Runs {
        @Override
        public Optional<RunRecord> read(int run) {
            return Optional.of(record);
        }

        @Override
        public boolean hasSucceeded(int run) {
            return true;
        }

        @Override
        public boolean hasFailed(int run) {
            return false;
        }

        @Override
        public Set<String> figures() {
            return Stream.concat(
                            record.figures().keySet().stream(),
                            record.losses().keySet().stream().map(RunRecord.LOSS::concat))
                    .collect(Collectors.toSet());
        }

        @Override
        public void close() {}
    }
}
