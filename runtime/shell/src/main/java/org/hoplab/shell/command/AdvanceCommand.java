package org.hoplab.shell.command;

import java.util.List;
import org.hoplab.api.InputException;
import org.hoplab.api.Time;
import org.hoplab.engine.Simulation;
import org.hoplab.scenario.text.Quantities;
import org.jspecify.annotations.Nullable;

record AdvanceCommand() implements Command {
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
                : simulation.now() + arguments.time("advance", 0);
        if (end >= Time.NEVER) {
            throw new InputException("advance: that is beyond the limit of 73 years");
        }
        Gauge gauge = new Gauge(simulation);
        boolean arrived = Progress.advance(simulation, end, workbench, LiveSteps.begin(workbench)::advanceTo);
        workbench.confirm((arrived ? "At " : "Interrupted at ") + Quantities.formatTime(simulation.now()) + ": "
                + gauge.read() + ".");
        return null;
    }
}
