package org.hoplab.experiment.sweep;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.hoplab.experiment.format.Digits;
import org.hoplab.experiment.plan.Plan;
import org.hoplab.experiment.store.Provenance;
import org.hoplab.experiment.store.RunLines;
import org.hoplab.experiment.store.RunRecord;
import org.hoplab.experiment.store.SweepStore;
import org.hoplab.scenario.PluginFault;

/** A plan on its way into a folder. */
public final class Sweep {
    private static final int FAILURES_SHOWN = 5;

    /** Reading so many takes long enough to need explaining. */
    private static final int MANY_POINTS = 1000;

    private final Plan plan;
    private final SweepStore store;
    private final Monitor monitor;
    private final BitSet failed = new BitSet();

    private Sweep(Plan plan, SweepStore store, Monitor monitor) {
        this.plan = plan;
        this.store = store;
        this.monitor = monitor;
    }

    /** Makes the runs that the folder lacks, and writes its tables. Returns false if it was cancelled. */
    public static boolean run(Plan plan, Path folder, Runner runner, Monitor monitor) {
        if (plan.grid().points() >= MANY_POINTS) {
            monitor.note("checking all " + Digits.count(plan.grid().points(), "point") + " before the first run");
        }
        try (SweepStore store = SweepStore.open(folder, plan)) {
            if (!store.changedCode().isEmpty()) {
                monitor.note("the code of " + String.join(", ", store.changedCode())
                        + " has changed; the old results stay until its runs have been repeated");
            }
            if (store.done() > 0) {
                monitor.note(Digits.count(store.done()) + " of "
                        + Digits.count(plan.grid().runs(), "run") + " in " + folder + " already done");
            }
            try {
                Sweep sweep = new Sweep(plan, store, monitor);
                runner.run(sweep);
                if (sweep.pending().findAny().isPresent()) {
                    return false;
                }
                sweep.checkUpdate();
                store.finish();
                return true;
            } catch (UncheckedIOException e) {
                if (store.done() == 0) {
                    throw e;
                }
                throw new UncheckedIOException(
                        e.getMessage() + "; " + folder + " keeps its " + Digits.count(store.done(), "finished run")
                                + ", and the same command resumes",
                        requireNonNull(e.getCause()));
            }
        }
    }

    /** An update must not turn a result into a failure. */
    private void checkUpdate() {
        List<RunRecord> setbacks = store.setbacks();
        if (!setbacks.isEmpty()) {
            throw new PluginFault(
                    "--update",
                    folder() + " keeps its old results, since " + Digits.count(setbacks.size(), "run")
                            + " failed, the first with "
                            + plan.grid().describe(setbacks.get(0).run()) + ": "
                            + setbacks.get(0).error());
        }
    }

    Provenance provenance() {
        return store.provenance();
    }

    RunLines lines() {
        return store.lines();
    }

    Plan plan() {
        return plan;
    }

    Path folder() {
        return store.folder();
    }

    Monitor monitor() {
        return monitor;
    }

    /** The runs that are not done, but for those that have failed this time. */
    IntStream pending() {
        return store.pending().filter(run -> !hasFailed(run));
    }

    private synchronized boolean hasFailed(int run) {
        return failed.get(run);
    }

    /** Keeps the outcome of an earlier attempt: if it is a failure, the run stays pending. */
    void restore(RunRecord record) {
        store.add(record);
    }

    synchronized void add(RunRecord record) {
        store.add(record);
        failed.set(record.run(), !store.isDone(record.run()));
        if (failed.get(record.run()) && failed.cardinality() <= FAILURES_SHOWN) {
            monitor.warn("the run with " + plan.grid().describe(record.run()) + " failed: " + record.error());
        }
    }

    synchronized void showProgress(double underWay) {
        monitor.progress(
                store.done() + failed.cardinality() + underWay, plan.grid().runs());
    }
}
