package org.hoplab.experiment.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.hoplab.experiment.store.Provenance;

/**
 * Makes runs as Slurm job arrays, and waits for them.
 *
 * @param home the installation, with its {@code bin} and {@code lib}
 * @param pluginJars the bundles that were installed besides
 * @param tasksAtOnce a limit on the tasks that run together
 * @param runsPerTask if empty, as few as make at most 200 tasks
 */
public record SlurmRunner(
        Path home, List<Path> pluginJars, SbatchOptions options, OptionalInt tasksAtOnce, OptionalInt runsPerTask)
        implements Runner {
    private static final int USUAL_TASKS = 200;

    @Override
    public void run(Sweep sweep) {
        SlurmFolder shared = SlurmFolder.of(sweep.folder());
        int arrayLimit = Slurm.arrayLimit();
        SlurmWatch watch = new SlurmWatch(sweep, shared);
        if (!watch.awaitEarlierJobs()) {
            return;
        }
        List<int[]> tasks = tasks(sweep.pending().toArray());
        if (!tasks.isEmpty()) {
            Path script = shared.prepare(home, pluginJars);
            shared.noteCluster(Slurm.cluster());
            sweep.monitor()
                    .note("if this command is stopped, its Slurm jobs go on, and the same command collects their runs");
            for (int first = 0; first < tasks.size(); first += arrayLimit) {
                List<int[]> array = tasks.subList(first, Math.min(first + arrayLimit, tasks.size()));
                // Slurm limits the tasks at once for each array alone.
                if ((tasksAtOnce.isPresent() && !watch.awaitAll())
                        || !watch.submit(arguments(shared, script, sweep.provenance(), array), array.size())) {
                    return;
                }
            }
            if (!watch.awaitAll()) {
                return;
            }
            watch.recordLostRuns();
        }
        shared.removeCode();
    }

    private List<int[]> tasks(int[] runs) {
        int size = Math.min(runs.length, runsPerTask.orElse((runs.length + USUAL_TASKS - 1) / USUAL_TASKS));
        return IntStream.iterate(0, first -> first < runs.length, first -> first + size)
                .mapToObj(first -> Arrays.copyOfRange(runs, first, Math.min(first + size, runs.length)))
                .toList();
    }

    /** The user's options come after our defaults, and so replace them. */
    private List<String> arguments(SlurmFolder shared, Path script, Provenance provenance, List<int[]> array) {
        List<String> arguments =
                new ArrayList<>(List.of("--job-name=hoplab", "--open-mode=append", "--output=" + shared.logPattern()));
        arguments.addAll(options.words());
        arguments.add("--chdir=" + shared.path());
        arguments.add(
                "--array=0-" + (array.size() - 1) + (tasksAtOnce.isPresent() ? "%" + tasksAtOnce.getAsInt() : ""));
        arguments.add(script.toString());
        arguments.add(shared.writeList(provenance, array));
        return arguments;
    }
}
