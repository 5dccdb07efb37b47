package org.hoplab.experiment.store;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hoplab.experiment.format.GrowingFile;
import org.hoplab.experiment.plan.Grid;
import org.hoplab.experiment.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * A sweep's folder while runs are added to it. Threads may share it.
 *
 * <p>During an update the new runs go to the same journal, but the folder's provenance and tables stay those of the old
 * runs until the new are whole.
 */
public final class SweepStore implements AutoCloseable {
    private final Path folder;
    private final FolderLock lock;
    private final Provenance provenance;
    private final Journal journal;
    private final SweepResults results;
    private final Tables tables;

    /** The code that an update replaces, and the runs that the old results have. Both are empty without one. */
    private final List<String> changedCode;

    private final BitSet replaced = new BitSet();

    private List<String> columns = List.of();
    private int figuresInColumns;
    private @Nullable GrowingFile rows;

    private SweepStore(Path folder, FolderLock lock, Plan plan, Provenance provenance) {
        this.folder = folder;
        this.lock = lock;
        this.provenance = provenance;
        Optional<Provenance> made = ResultFolder.claim(folder, plan, provenance);
        changedCode =
                made.map(old -> new Mismatch(old, provenance).changedCode()).orElse(List.of());
        ResultFolder.prepare(folder, plan, provenance);
        if (changedCode.isEmpty()) {
            ResultFolder.adopt(folder, provenance);
        }
        journal = new Journal(folder, provenance);
        results = SweepResults.of(folder, provenance, journal);
        tables = new Tables(folder, results);
        if (!changedCode.isEmpty()) {
            noteOldRuns(made.orElseThrow());
        }
    }

    /** Checks the plan, and starts the folder, resumes it, lets it grow or starts to update it. */
    public static SweepStore open(Path folder, Plan plan) {
        Provenance provenance = Provenance.of(FolderKind.SWEEP, plan);
        FolderLock lock = FolderLock.take(folder);
        try {
            return new SweepStore(folder, lock, plan, provenance);
        } catch (RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    private void noteOldRuns(Provenance made) {
        int[] points = new Mismatch(made, provenance).pointsNow();
        Grid old = made.grid();
        int seeds = provenance.grid().seeds().size();
        try (Journal earlier = new Journal(folder, made)) {
            IntStream.range(0, old.runs())
                    .filter(earlier::hasSucceeded)
                    .forEach(run -> replaced.set(
                            points[old.pointOf(run)] * seeds + journal.lines().placeOf(old.seedOf(run))));
        }
    }

    public Path folder() {
        return folder;
    }

    /** What the runs that are added are made from. */
    public Provenance provenance() {
        return provenance;
    }

    public RunLines lines() {
        return journal.lines();
    }

    /** The code whose runs are being replaced; none unless this is an update. */
    public List<String> changedCode() {
        return changedCode;
    }

    public synchronized boolean isDone(int run) {
        return journal.hasSucceeded(run);
    }

    public synchronized int done() {
        return journal.successes();
    }

    /** The runs that are missing or have failed, in the order in which to make them. */
    public IntStream pending() {
        return results.grid().runsBySeed().filter(run -> !isDone(run));
    }

    /** Keeps a run for good. If it ended well, {@code runs.csv} has it at once, except during an update. */
    public synchronized void add(RunRecord record) {
        if (isDone(record.run())) {
            return;
        }
        journal.append(record);
        if (record.hasFailed() || !changedCode.isEmpty()) {
            return;
        }
        if (rows != null && figuresInColumns == journal.figures().size()) {
            rows.append(tables.runRow(columns, record));
        } else {
            // A new figure or cause of loss needs a new column.
            closeRows();
            columns = results.figureNames();
            figuresInColumns = journal.figures().size();
            tables.writeRuns(columns, results.records().filter(earlier -> !earlier.hasFailed()));
            rows = new GrowingFile(folder.resolve(Tables.RUNS), Long.MAX_VALUE);
        }
    }

    /** The runs that the old results have and that have failed in the update. */
    public synchronized List<RunRecord> setbacks() {
        return replaced.stream()
                .filter(journal::hasFailed)
                .mapToObj(journal::read)
                .flatMap(Optional::stream)
                .toList();
    }

    /** Writes all tables, in an order that does not depend on where and when the runs were made. */
    public synchronized void finish() {
        closeRows();
        if (changedCode.isEmpty()) {
            tables.writeAll();
        } else {
            // No crash may leave tables of the old code beside the provenance of the new.
            tables.removeAll();
            ResultFolder.adopt(folder, provenance);
            tables.writeAll();
            journal.compact();
        }
    }

    private void closeRows() {
        GrowingFile open = rows;
        rows = null;
        if (open != null) {
            open.close();
        }
    }

    @Override
    public synchronized void close() {
        try (lock;
                journal) {
            closeRows();
        }
    }
}
