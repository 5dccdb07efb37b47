package org.hoplab.shell.command;

import java.util.List;
import org.hoplab.engine.Simulation;
import org.hoplab.experiment.format.Digits;
import org.jspecify.annotations.Nullable;

record SwapCommand() implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "swap",
                List.of("KIND", "NAME", "[KEY=VALUE]..."),
                List.of(),
                "Replace the routing, estimator, mac, channel, queue or observers; data packets stay",
                "swap routing dorcd advertise-interval=2ms");
    }

    @Override
    public @Nullable Object execute(Arguments arguments, Workbench workbench) {
        Simulation simulation = workbench.simulation();
        List<String> words = arguments.operands();
        simulation.apply(workbench
                .session()
                .actions(workbench)
                .swap(words.get(0), words.get(1), words.subList(2, words.size())));
        workbench.confirm("Swapped, with " + Digits.count(Gauge.backlog(simulation), "packet") + " in the queues.");
        return null;
    }
}
