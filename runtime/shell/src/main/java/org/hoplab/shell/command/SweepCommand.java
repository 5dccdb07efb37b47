package org.hoplab.shell.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hoplab.api.InputException;
import org.hoplab.experiment.plan.Grid;
import org.hoplab.experiment.plan.Plan;
import org.hoplab.experiment.sweep.Runner;
import org.hoplab.shell.command.Usage.Flag;
import org.jspecify.annotations.Nullable;

record SweepCommand(Experiments experiments) implements Command {
    static final Flag SEEDS = new Flag("seeds", "N", "runs at each point, in place of the sweep block's seeds");

    static final Flag NODES = new Flag(Flag.NODES.name(), "", "keep each node's figures, in nodes.csv");

    @Override
    public Usage usage() {
        return new Usage(
                "sweep",
                List.of("SCENARIO"),
                Experiments.flags(Flag.SET, SEEDS, NODES),
                "Run every point of a scenario's sweep block into --out DIR",
                "sweep dorcd/hole --out hole");
    }

    @Override
    public @Nullable Object execute(Arguments arguments, Workbench workbench) {
        Path folder = arguments
                .path(Experiments.OUT)
                .orElseThrow(
                        () -> new InputException("sweep: --out DIR is missing; it names the folder for the results"));
        Runner runner = experiments.runner(arguments, workbench);
        Plan plan = experiments
                .planner(arguments, workbench)
                .sweep(experiments.request(arguments, seeds(arguments), Optional.empty()));
        return Experiments.sweep(plan, folder, runner, workbench);
    }

    /** The setting that {@code --seeds} stands for. */
    static List<String> seeds(Arguments arguments) {
        return arguments.count(SEEDS, Grid.MAX_RUNS).stream()
                .mapToObj(count -> "sweep.seeds=" + count)
                .toList();
    }
}
