package org.hoplab.shell.command;

import java.util.List;
import org.hoplab.engine.Backlog;
import org.hoplab.engine.Simulation;
import org.hoplab.scenario.ActionReader;
import org.hoplab.scenario.Catalog;
import org.jspecify.annotations.Nullable;

record SwapCommand(Catalog catalog) implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "swap",
                List.of("KIND", "NAME", "[KEY=VALUE]..."),
                List.of(),
                "Replace the routing, estimator, mac or channel; data packets stay",
                "swap routing dorcd advertise-interval=2ms");
    }

    @Override
    public @Nullable Object execute(Arguments arguments, Workbench workbench) {
        Simulation simulation = workbench.simulation();
        List<String> words = arguments.operands();
        ActionReader reader = new ActionReader(catalog, simulation.scenario().topology(), workbench::warn);
        simulation.apply(reader.swap(words.get(0), words.get(1), words.subList(2, words.size())));
        workbench.confirm("Swapped, with "
                + simulation.backlogs().stream().mapToLong(Backlog::packets).sum() + " packets in the queues.");
        return null;
    }
}
