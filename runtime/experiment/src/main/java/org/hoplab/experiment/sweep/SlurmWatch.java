package org.hoplab.experiment.sweep;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoplab.experiment.format.Digits;
import org.hoplab.experiment.store.RunRecord;

/** Follows a sweep's jobs, and takes in their runs. Each method that waits returns false if it was cancelled. */
final class SlurmWatch {
    private static final long TICK_MILLISECONDS = 250;

    /** The controller is asked less and less often, down to once in so many ticks. */
    private static final int MOST_TICKS_BETWEEN_POLLS = 60;

    /** A network file system may show a file some time after its task has ended. */
    private static final int TICKS_FOR_LATE_FILES = 12;

    private static final int FAILED_POLLS_TOLERATED = 10;

    private final Sweep sweep;
    private final SlurmFolder shared;
    private final Set<String> reasonsKnown =
            new HashSet<>(Set.of("None", "Resources", "Priority", "JobArrayTaskLimit"));
    private Consumer<RunRecord> sink;
    private Set<String> jobs = Set.of();
    private int ticks;

    SlurmWatch(Sweep sweep, SlurmFolder shared) {
        this.sweep = sweep;
        this.shared = shared;
        sink = sweep::restore;
    }

    /** Jobs outlive the command that submitted them, and are not to be submitted again. */
    boolean awaitEarlierJobs() {
        poll();
        if (!jobs.isEmpty()) {
            sweep.monitor().note("waiting for this sweep's earlier Slurm jobs: " + String.join(" ", jobs));
        }
        boolean ended = awaitAll();
        collect();
        sink = sweep::add;
        return ended;
    }

    /** A cluster limits the jobs that a user may have waiting, so a refusal is final only when ours have all ended. */
    boolean submit(List<String> arguments, int tasks) {
        while (true) {
            try {
                Slurm.Job submitted = Slurm.submit(arguments);
                shared.noteCluster(submitted.cluster());
                String job = submitted.id();
                jobs = Stream.concat(jobs.stream(), Stream.of(job)).collect(Collectors.toSet());
                sweep.monitor().note("submitted Slurm job " + job + " with " + Digits.count(tasks, "task"));
                return true;
            } catch (Slurm.Refusal refusal) {
                int before = jobs.size();
                if (before == 0) {
                    throw refusal;
                }
                if (!await(() -> jobs.size() < before)) {
                    return false;
                }
            }
        }
    }

    boolean awaitAll() {
        return await(() -> jobs.isEmpty());
    }

    void recordLostRuns() {
        for (int late = 0;
                late < TICKS_FOR_LATE_FILES && sweep.pending().findAny().isPresent();
                late++) {
            if (!tick()) {
                return;
            }
        }
        String error = "its Slurm task ended without a result; see the logs in " + shared.logs();
        sweep.pending().forEach(run -> sweep.add(RunRecord.failure(run, error)));
    }

    private boolean await(BooleanSupplier condition) {
        int failedPolls = 0;
        while (!condition.getAsBoolean()) {
            for (int left = Math.min(2 + ticks / 20, MOST_TICKS_BETWEEN_POLLS); left > 0; left--) {
                if (!tick()) {
                    sweep.monitor().note("the Slurm jobs go on; to end them: scancel " + String.join(" ", jobs));
                    return false;
                }
            }
            try {
                poll();
                failedPolls = 0;
            } catch (Slurm.Refusal refusal) {
                if (++failedPolls > FAILED_POLLS_TOLERATED) {
                    throw refusal;
                }
            }
        }
        return true;
    }

    private void poll() {
        Map<String, String> reasons = new TreeMap<>();
        shared.clusters().forEach(cluster -> reasons.putAll(Slurm.jobsIn(shared.path(), cluster)));
        jobs = reasons.keySet();
        reasons.forEach((job, reason) -> {
            if (reasonsKnown.add(reason)) {
                sweep.monitor().note("Slurm says of job " + job + ": " + reason);
            }
        });
    }

    private boolean tick() {
        ticks++;
        try {
            Thread.sleep(TICK_MILLISECONDS);
        } catch (InterruptedException e) {
            return false;
        }
        collect();
        return !sweep.monitor().isCancelled();
    }

    private void collect() {
        shared.collect(sweep.lines(), sink);
        sweep.showProgress(0);
    }
}
