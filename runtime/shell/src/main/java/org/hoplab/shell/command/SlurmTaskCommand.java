package org.hoplab.shell.command;

import java.nio.file.Path;
import java.util.List;
import org.hoplab.api.Type;
import org.hoplab.experiment.sweep.SlurmTask;
import org.hoplab.scenario.text.Quantities;
import org.jspecify.annotations.Nullable;

/** What the job script of {@code --on slurm} runs. It is not for people, and help does not list it. */
record SlurmTaskCommand(Experiments experiments) implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "slurm-task",
                List.of("DIR", "LIST", "TASK"),
                List.of(),
                "Make the runs of one task of a sweep on Slurm",
                "slurm-task hole tasks.txt 0");
    }

    @Override
    public @Nullable Object execute(Arguments arguments, Workbench workbench) {
        List<String> operands = arguments.operands();
        SlurmTask.run(
                Path.of(operands.get(0)),
                operands.get(1),
                Quantities.parse(operands.get(2), Type.COUNT),
                Quantities.parse(System.getenv().getOrDefault("SLURM_CPUS_PER_TASK", "1"), Type.COUNT.atLeast(1)),
                experiments.planner(workbench));
        return null;
    }
}
