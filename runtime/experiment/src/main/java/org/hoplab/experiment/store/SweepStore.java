package org.hoplab.experiment.store;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.hoplab.experiment.format.GrowingFile;
import org.hoplab.experiment.plan.Plan;
import org.jspecify.annotations.Nullable;

/** A sweep's folder while runs are added to it. Threads may share it. */
public final class SweepStore implements AutoCloseable {
    private final Path folder;
    private final FolderLock lock;
    private final Journal journal;
    private final SweepResults results;
    private final Tables tables;
    private List<String> columns = List.of();
    private @Nullable GrowingFile rows;

    private SweepStore(Path folder, FolderLock lock, Provenance provenance) {
        this.folder = folder;
        this.lock = lock;
        journal = new Journal(folder, provenance.grid().runs());
        results = new SweepResults(provenance, journal);
        tables = new Tables(folder, provenance.grid());
    }

    /** Checks the plan, and starts the folder or resumes it. */
    public static SweepStore open(Path folder, Plan plan) {
        Provenance provenance = Provenance.of(FolderKind.SWEEP, plan);
        FolderLock lock = ResultFolder.claim(folder, plan, provenance);
        try {
            return new SweepStore(folder, lock, provenance);
        } catch (RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    public Path folder() {
        return folder;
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

    /** Keeps a run for good. If it ended well, {@code runs.csv} has it at once. */
    public synchronized void add(RunRecord record) {
        if (isDone(record.run())) {
            return;
        }
        journal.append(record);
        if (record.hasFailed()) {
            return;
        }
        if (rows != null && columns.equals(journal.figureNames())) {
            rows.append(tables.runRow(columns, record));
        } else {
            // A new figure or cause of loss needs a new column.
            closeRows();
            columns = journal.figureNames();
            tables.writeRuns(columns, tables.records(results).filter(earlier -> !earlier.hasFailed()));
            rows = new GrowingFile(folder.resolve(Tables.RUNS), Long.MAX_VALUE);
        }
    }

    /** Writes all tables, in an order that does not depend on where and when the runs were made. */
    public synchronized void finish() {
        closeRows();
        tables.writeAll(results);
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
