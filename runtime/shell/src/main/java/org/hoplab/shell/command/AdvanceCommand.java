package org.hoplab.shell.command;

import java.util.List;
import org.hoplab.api.InputException;
import org.hoplab.api.Type;
import org.hoplab.engine.Simulation;
import org.hoplab.scenario.Catalog;
import org.hoplab.scenario.Choice;
import org.hoplab.scenario.text.Quantities;
import org.jspecify.annotations.Nullable;

record AdvanceCommand(Catalog catalog) implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "advance",
                List.of("[TIME]"),
                List.of(),
                "Let this much time pass, or all up to the scenario's end",
                "advance 10s");
    }

    @Override
    public @Nullable Object execute(Arguments arguments, Workbench workbench) {
        Simulation simulation = workbench.simulation();
        long end = arguments.operands().isEmpty()
                ? Math.max(simulation.now(), simulation.scenario().duration())
                : simulation.now() + time(arguments.operands().get(0));
        for (Choice<?> inUse : simulation.layers().all()) {
            if (!catalog.plugins(inUse.kind()).contains(inUse.plugin())) {
                throw new InputException("advance: the bundle of " + inUse.id() + " was stopped; go on with: swap "
                        + inUse.kind().key() + " NAME");
            }
        }
        if (!Progress.advance(simulation, end, workbench)) {
            workbench.confirm("Interrupted at " + Quantities.formatTime(simulation.now()) + ".");
        }
        return null;
    }

    private static long time(String text) {
        try {
            return Quantities.parse(text, Type.TIME);
        } catch (InputException e) {
            throw new InputException("advance: " + e.getMessage());
        }
    }
}
