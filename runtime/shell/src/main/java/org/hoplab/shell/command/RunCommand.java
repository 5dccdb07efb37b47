package org.hoplab.shell.command;

import java.util.List;
import org.hoplab.engine.Simulation;
import org.hoplab.shell.command.Usage.Flag;
import org.jspecify.annotations.Nullable;

/** One run from start to end. It leaves the shell's loaded simulation alone. */
record RunCommand(Loader loader) implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "run",
                List.of("SCENARIO"),
                List.of(Flag.SET, Flag.SEED, Flag.JSON, Flag.ROUTES),
                "Run a scenario, given as a file or a bundled name",
                "run dorcd/hole --set routing=exor --seed 7");
    }

    @Override
    public @Nullable Object execute(Arguments arguments, Workbench workbench) {
        Simulation simulation = loader.load(arguments, workbench);
        if (!Progress.advance(simulation, simulation.scenario().duration(), workbench)) {
            workbench.confirm("Interrupted.");
            return null;
        }
        return StatsCommand.report(simulation, arguments);
    }
}
