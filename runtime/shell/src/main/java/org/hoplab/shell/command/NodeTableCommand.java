package org.hoplab.shell.command;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.hoplab.engine.Simulation;
import org.hoplab.shell.output.Listing;

/** A command that lists something for every node, or for the nodes that it is given. */
record NodeTableCommand(Usage usage, BiFunction<Simulation, Predicate<String>, Listing<?>> table) implements Command {
    static Command routes() {
        return new NodeTableCommand(
                new Usage("routes", List.of("[NODE]..."), List.of(), "Show the routing tables", "routes 1 2"),
                (simulation, wanted) -> Listing.ofRoutes(simulation.routes().stream()
                        .filter(route -> wanted.test(route.node()))
                        .toList()));
    }

    static Command queues() {
        return new NodeTableCommand(
                new Usage(
                        "queues", List.of("[NODE]..."), List.of(), "Show the packets that wait at each node", "queues"),
                (simulation, wanted) -> Listing.ofBacklogs(simulation.backlogs().stream()
                        .filter(backlog -> wanted.test(backlog.node()))
                        .toList()));
    }

    @Override
    public Object execute(Arguments arguments, Workbench workbench) {
        Simulation simulation = workbench.simulation();
        List<String> nodes = arguments.operands();
        nodes.forEach(
                node -> Arguments.node(usage.name(), node, simulation.scenario().topology()));
        return table.apply(simulation, node -> nodes.isEmpty() || nodes.contains(node));
    }
}
