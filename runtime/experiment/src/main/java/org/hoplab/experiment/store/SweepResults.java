package org.hoplab.experiment.store;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hoplab.experiment.plan.Grid;
import org.hoplab.experiment.stats.Estimate;
import org.hoplab.experiment.stats.Sample;

/** The runs that a sweep's folder holds so far, and their statistics. Records are read as they are needed. */
public final class SweepResults implements AutoCloseable {
    private final Provenance provenance;
    private final Journal journal;

    SweepResults(Provenance provenance, Journal journal) {
        this.provenance = provenance;
        this.journal = journal;
    }

    /** It takes no lock, so the sweep may still be running. */
    public static SweepResults read(Path folder) {
        Provenance provenance = Provenance.read(folder);
        return new SweepResults(
                provenance, new Journal(folder, provenance.grid().runs()));
    }

    public Provenance provenance() {
        return provenance;
    }

    public Grid grid() {
        return provenance.grid();
    }

    public Optional<RunRecord> run(int run) {
        return journal.read(run);
    }

    public int successes() {
        return journal.successes();
    }

    /** The numbers of the runs that failed. */
    public IntStream failures() {
        return journal.failures();
    }

    public List<String> figureNames() {
        return journal.figureNames();
    }

    public PointSummary summary(int point) {
        Samples samples = new Samples();
        grid().runsOf(point)
                .forEach(run -> run(run).ifPresent(record ->
                        samples.add(record.hasFailed(), record.stability().isUnstable(), record::figure)));
        return samples.summary();
    }

    /** A point less its baseline, seed by seed. A pair is unstable or has failed if either of its runs is or has. */
    public PointSummary difference(int point) {
        Samples samples = new Samples();
        int distance = (grid().baselineOf(point).orElseThrow() - point)
                * grid().seeds().size();
        grid().runsOf(point)
                .forEach(run -> run(run).ifPresent(one -> run(run + distance)
                        .ifPresent(other -> samples.add(
                                one.hasFailed() || other.hasFailed(),
                                one.stability().isUnstable()
                                        || other.stability().isUnstable(),
                                name -> one.figure(name) - other.figure(name)))));
        return samples.summary();
    }

    @Override
    public void close() {
        journal.close();
    }

    private final class Samples {
        private final Map<String, Sample> byFigure = new LinkedHashMap<>();
        private int runs;
        private int failed;
        private int unstable;

        Samples() {
            figureNames().forEach(name -> byFigure.put(name, new Sample()));
        }

        void add(boolean hasFailed, boolean isUnstable, ToDoubleFunction<String> figures) {
            if (hasFailed) {
                failed++;
            } else {
                runs++;
                unstable += isUnstable ? 1 : 0;
                byFigure.forEach((name, sample) -> sample.add(figures.applyAsDouble(name)));
            }
        }

        PointSummary summary() {
            Map<String, Estimate> estimates = new LinkedHashMap<>();
            byFigure.forEach((name, sample) -> estimates.put(name, sample.estimate()));
            return new PointSummary(runs, failed, unstable, estimates);
        }
    }
}
