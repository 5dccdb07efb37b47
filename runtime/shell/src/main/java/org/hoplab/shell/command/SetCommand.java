package org.hoplab.shell.command;

import java.util.List;
import org.hoplab.api.InputException;
import org.hoplab.engine.Simulation;
import org.hoplab.scenario.IdleFlows;
import org.hoplab.scenario.Setup;
import org.jspecify.annotations.Nullable;

record SetCommand() implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "set",
                List.of("KEY", "[VALUE]"),
                List.of(),
                "Change a parameter or the traffic; the plugin starts anew, and packets stay",
                "set traffic.0.rate 200pps");
    }

    @Override
    public @Nullable Object execute(Arguments arguments, Workbench workbench) {
        List<String> words = arguments.operands().size() == 1
                ? List.of(arguments.operands().get(0).split("=", 2))
                : arguments.operands();
        if (words.size() < 2) {
            throw new InputException("set: VALUE is missing; for example: " + usage().example());
        }
        Simulation simulation = workbench.simulation();
        Setup before = simulation.setup();
        simulation.apply(workbench.session().actions(workbench).set(words.get(0), words.get(1)));
        IdleFlows.after(simulation.scenario(), before, simulation.setup(), simulation.now())
                .ifPresent(workbench::warn);
        return null;
    }
}
