package org.hoplab.shell.command;

import java.util.ArrayList;
import java.util.List;
import org.hoplab.api.world.Flow;
import org.hoplab.engine.Simulation;
import org.hoplab.scenario.Assignment;
import org.hoplab.scenario.Catalog;
import org.hoplab.scenario.Scenario;
import org.hoplab.scenario.ScenarioReader;
import org.hoplab.shell.command.Usage.Flag;
import org.hoplab.shell.osgi.BundledScenarios;

/** Sets up the simulation that a command's SCENARIO, {@code --set} and {@code --seed} describe. */
final class Loader {
    private final Catalog catalog;
    private final BundledScenarios scenarios;

    Loader(Catalog catalog, BundledScenarios scenarios) {
        this.catalog = catalog;
        this.scenarios = scenarios;
    }

    Simulation load(Arguments arguments, Workbench workbench) {
        List<Assignment> assignments = new ArrayList<>();
        arguments.values(Flag.SET).forEach(text -> assignments.add(Assignment.parse("--set " + text, text)));
        arguments.values(Flag.SEED).forEach(seed -> assignments.add(Assignment.parse("--seed", "seed=" + seed)));
        return start(
                new ScenarioReader(catalog, workbench::warn)
                        .read(scenarios.find(arguments.operands().get(0)), assignments),
                workbench);
    }

    static Simulation start(Scenario scenario, Workbench workbench) {
        Simulation simulation = new Simulation(scenario);
        warnOfFlowsWithoutPath(simulation, workbench);
        return simulation;
    }

    private static void warnOfFlowsWithoutPath(Simulation simulation, Workbench workbench) {
        List<Flow> cutOff = simulation.flowsWithoutPath();
        if (!cutOff.isEmpty()) {
            List<String> names = simulation.scenario().topology().names();
            workbench.warn("at the start there is no path from '"
                    + names.get(cutOff.get(0).from()) + "' to '"
                    + names.get(cutOff.get(0).to()) + "'"
                    + (cutOff.size() > 1
                            ? ", nor for " + (cutOff.size() - 1) + " more of the "
                                    + simulation.scenario().flows().size() + " flows"
                            : ""));
        }
    }
}
