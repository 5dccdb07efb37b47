package org.hoplab.shell.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hoplab.api.InputException;
import org.hoplab.experiment.format.Disk;
import org.hoplab.experiment.plan.Plan;
import org.hoplab.experiment.sweep.Runner;
import org.hoplab.shell.command.Usage.Flag;
import org.jspecify.annotations.Nullable;

/** A sweep over the routing alone. */
record CompareCommand(Experiments experiments) implements Command {
    private static final Flag ROUTING =
            new Flag("routing", "A,B,C", "the protocols, each a name or a block; the first is the baseline");

    @Override
    public Usage usage() {
        return new Usage(
                "compare",
                List.of("SCENARIO"),
                Experiments.flags(ROUTING, SweepCommand.SEEDS, Flag.SET, SweepCommand.NODES),
                "Run the same traffic under each protocol of --routing",
                "compare dorcd/hole --routing exor,dorcd --seeds 10");
    }

    @Override
    public @Nullable Object execute(Arguments arguments, Workbench workbench) {
        if (!arguments.has(ROUTING)) {
            throw new InputException("compare: --routing is missing; it names the protocols, such as exor,dorcd");
        }
        Runner runner = experiments.runner(arguments, workbench);
        Optional<String> protocols = Optional.of(String.join(",", arguments.values(ROUTING)));
        Plan plan = experiments
                .planner(arguments, workbench)
                .sweep(experiments.request(arguments, SweepCommand.seeds(arguments), protocols));
        Optional<Path> kept = arguments.path(Experiments.OUT);
        Path folder = kept.orElseGet(() -> Disk.temporaryFolder("hoplab-compare"));
        try {
            return Experiments.sweep(plan, folder, runner, workbench);
        } finally {
            if (kept.isEmpty()) {
                Disk.delete(folder);
            }
        }
    }
}
