package org.hoplab.shell.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoplab.api.InputException;
import org.hoplab.api.report.PanelPlugin;
import org.hoplab.experiment.format.Digits;
import org.hoplab.experiment.plan.Grid;
import org.hoplab.experiment.plan.Installation;
import org.hoplab.experiment.plan.Plan;
import org.hoplab.experiment.plan.Planner;
import org.hoplab.experiment.plan.Request;
import org.hoplab.experiment.store.Cautions;
import org.hoplab.experiment.store.SweepResults;
import org.hoplab.experiment.sweep.LocalRunner;
import org.hoplab.experiment.sweep.Runner;
import org.hoplab.experiment.sweep.SbatchOptions;
import org.hoplab.experiment.sweep.SlurmRunner;
import org.hoplab.experiment.sweep.Sweep;
import org.hoplab.report.Extensions;
import org.hoplab.scenario.Catalog;
import org.hoplab.scenario.Kind;
import org.hoplab.scenario.text.Spelling;
import org.hoplab.shell.command.Usage.Flag;
import org.hoplab.shell.osgi.BundledScenarios;
import org.hoplab.shell.osgi.RunningProduct;
import org.hoplab.shell.output.SweepTable;
import org.jspecify.annotations.Nullable;

/** What the commands that make many runs share: plans, and where the runs are made. */
record Experiments(Catalog catalog, BundledScenarios scenarios, RunningProduct product) {
    static final Flag OUT =
            new Flag("out", "DIR", "keep the results in this folder; the same command resumes or adds to it");

    private static final Flag UPDATE = new Flag("update", "", "repeat the runs in DIR whose code has changed");
    private static final Flag JOBS =
            new Flag("jobs", "N", "runs at a time (default: one a core); on Slurm, tasks at a time");
    private static final Flag ON =
            new Flag("on", "slurm", "make the runs as Slurm job arrays; DIR must be shared with the nodes");
    private static final Flag SBATCH =
            new Flag("sbatch", "OPTION", "pass an option on, such as --sbatch=--time=30; may be repeated");
    private static final Flag RUNS_PER_TASK =
            new Flag("runs-per-task", "N", "runs in each Slurm task (default: enough for at most 200 tasks)");
    private static final int MOST_THREADS = 1024;
    private static final String SLURM = "slurm";
    private static final List<String> PLACES = List.of("local", SLURM);

    /** A command's own flags, and then those that say where runs are made. */
    static List<Flag> flags(Flag... own) {
        return Stream.concat(Stream.of(own), Stream.of(OUT, UPDATE, JOBS, ON, SBATCH, RUNS_PER_TASK))
                .toList();
    }

    Planner planner(Workbench workbench) {
        return new Planner(Installation.of(catalog, product.runtimeCode()), workbench::warn);
    }

    /** With {@code --update}, its plans may replace the runs of other code. */
    Planner planner(Arguments arguments, Workbench workbench) {
        if (arguments.has(UPDATE) && !arguments.has(OUT)) {
            throw new InputException("--update needs --out DIR, the folder with the old results");
        }
        return arguments.has(UPDATE) ? planner(workbench).updating() : planner(workbench);
    }

    Extensions extensions(Workbench workbench) {
        return new Extensions(
                catalog.plugins(Kind.PANEL).stream()
                        .map(PanelPlugin.class::cast)
                        .toList(),
                product::plotters,
                workbench::warn);
    }

    Request request(Arguments arguments, List<String> moreSettings, Optional<String> protocols) {
        return new Request(
                scenarios.find(arguments.operands().get(0)),
                Stream.concat(arguments.values(Flag.SET).stream(), moreSettings.stream())
                        .toList(),
                protocols,
                arguments.has(Flag.NODES));
    }

    Runner runner(Arguments arguments, Workbench workbench) {
        String place = arguments.value(ON).orElse(PLACES.get(0));
        if (!PLACES.contains(place)) {
            throw new InputException("--on: " + Spelling.unknown("place", place, PLACES));
        }
        if (place.equals(SLURM)) {
            if (!arguments.has(OUT)) {
                throw new InputException("--on slurm needs --out DIR, a folder that the nodes share");
            }
            SbatchOptions.checkEnvironment(System.getenv());
            return new SlurmRunner(
                    product.home(),
                    workbench.plugins().jars(),
                    SbatchOptions.parse(arguments.values(SBATCH)),
                    arguments.count(JOBS, Grid.MAX_RUNS),
                    arguments.count(RUNS_PER_TASK, Grid.MAX_RUNS));
        }
        if (arguments.has(SBATCH) || arguments.has(RUNS_PER_TASK)) {
            throw new InputException("--sbatch and --runs-per-task need --on slurm");
        }
        return new LocalRunner(
                arguments.count(JOBS, MOST_THREADS).orElse(Runtime.getRuntime().availableProcessors()));
    }

    /** Makes the runs that the folder lacks, and returns the table of all. Returns null if it was interrupted. */
    @Nullable
    static String sweep(Plan plan, Path folder, Runner runner, Workbench workbench) {
        try (SweepProgress progress = new SweepProgress(workbench)) {
            if (!Sweep.run(plan, folder, runner, progress)) {
                workbench.confirm("Interrupted.");
                return null;
            }
        }
        try (SweepResults results = SweepResults.read(folder)) {
            Cautions.of(results).stream()
                    .filter(caution -> !plan.hasWarnedOf(caution))
                    .forEach(workbench::warn);
            String table = SweepTable.of(results);
            int[] failures = results.failures().toArray();
            if (failures.length > 0) {
                throw new PartialResult(
                        table,
                        Digits.count(failures.length) + " of "
                                + Digits.count(plan.grid().runs(), "run") + " failed, the first with "
                                + plan.grid().describe(failures[0]) + ": "
                                + results.run(failures[0]).orElseThrow().error());
            }
            return table;
        }
    }
}
