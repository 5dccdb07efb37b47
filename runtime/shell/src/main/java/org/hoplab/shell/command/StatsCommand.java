package org.hoplab.shell.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hoplab.engine.Result;
import org.hoplab.engine.ResultDocument;
import org.hoplab.engine.RouteEntry;
import org.hoplab.engine.Simulation;
import org.hoplab.experiment.format.Json;
import org.hoplab.shell.command.Usage.Flag;
import org.hoplab.shell.output.Listing;
import org.hoplab.shell.output.Summary;

record StatsCommand() implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "stats",
                List.of(),
                List.of(Flag.JSON, Flag.ROUTES, Flag.NODES),
                "Show what run would if the run ended now",
                "stats --json");
    }

    @Override
    public Object execute(Arguments arguments, Workbench workbench) {
        return report(workbench.simulation(), arguments);
    }

    static Optional<List<RouteEntry>> routes(Simulation simulation, Arguments arguments) {
        return arguments.has(Flag.ROUTES) ? Optional.of(simulation.routes()) : Optional.empty();
    }

    static Object report(Simulation simulation, Arguments arguments) {
        Optional<List<RouteEntry>> routes = routes(simulation, arguments);
        Result result = simulation.result();
        if (arguments.has(Flag.JSON)) {
            return Json.of(ResultDocument.of(result, routes, arguments.has(Flag.NODES)));
        }
        List<String> tables = new ArrayList<>();
        if (arguments.has(Flag.NODES)) {
            tables.add(Summary.ofNodes(result));
        }
        routes.ifPresent(entries -> tables.add(Listing.ofRoutes(entries).table()));
        return tables.isEmpty() ? result : Summary.of(result) + "\n\n" + String.join("\n\n", tables);
    }
}
