package org.hoplab.experiment.sweep;

import java.nio.file.Path;
import org.hoplab.experiment.plan.Plan;
import org.hoplab.experiment.plan.Planner;
import org.hoplab.experiment.store.Mismatch;
import org.hoplab.experiment.store.Provenance;
import org.hoplab.experiment.store.ResultFolder;
import org.hoplab.experiment.store.RunLines;

/** One task of a job array. It reads the scenario and its files from the copies in the result folder. */
public final class SlurmTask {
    private SlurmTask() {}

    public static void run(Path folder, String list, int task, int threads, Planner planner) {
        SlurmFolder shared = SlurmFolder.of(folder);
        Provenance made = shared.provenanceOf(list);
        Plan plan = planner.sweep(made.request(), ResultFolder.inputs(folder, made));
        Mismatch.ofCode(made.plugins(), plan.plugins()).ifPresent(reason -> {
            throw ResultFolder.refusal(folder, reason);
        });
        RunLines lines = new RunLines(made);
        new Workers(plan, shared.runsOf(list, task).iterator(), record -> shared.handIn(lines, record))
                .run(threads, underWay -> {}, () -> false);
    }
}
