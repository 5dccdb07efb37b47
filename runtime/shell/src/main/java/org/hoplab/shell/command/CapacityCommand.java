package org.hoplab.shell.command;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.api.InputException;
import org.hoplab.api.Time;
import org.hoplab.api.world.Flow;
import org.hoplab.capacity.Capacity;
import org.hoplab.capacity.Demand;
import org.hoplab.engine.Simulation;
import org.hoplab.experiment.format.Json;
import org.hoplab.scenario.Event;
import org.hoplab.scenario.Kind;
import org.hoplab.scenario.Outage;
import org.hoplab.scenario.Scenario;
import org.hoplab.shell.command.Usage.Flag;

/** How far a scenario's traffic is from the most that any routing could carry. */
record CapacityCommand(Loader loader) implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "capacity",
                List.of("SCENARIO"),
                List.of(Flag.SET, Flag.SEED, Flag.JSON),
                "Show by how much any routing could multiply the traffic, in the slotted model",
                "capacity dorcd/hole");
    }

    @Override
    public Object execute(Arguments arguments, Workbench workbench) {
        Simulation simulation = loader.load(arguments, workbench);
        Scenario scenario = simulation.scenario();
        long slot = simulation
                .slot()
                .orElseThrow(() -> scenario.layers()
                        .mac()
                        .place()
                        .error("capacity is defined for the slotted model, and "
                                + scenario.layers().mac().plugin().name() + " is not that; add --set mac=slotted"));
        warnOfWhatChanges(scenario, workbench);
        List<Demand> demands = scenario.flows().stream()
                .map(flow -> new Demand(flow.from(), flow.to(), rateOf(flow, scenario) * Time.toSeconds(slot)))
                .toList();
        double exact = Capacity.scale(
                IntStream.range(0, scenario.topology().size())
                        .mapToObj(simulation::links)
                        .toList(),
                demands);
        if (Double.isInfinite(exact)) {
            throw new InputException("capacity: " + arguments.operands().get(0) + " has no traffic to multiply");
        }
        BigDecimal scale = new BigDecimal(exact, new MathContext(6)).stripTrailingZeros();
        if (arguments.has(Flag.JSON)) {
            return Json.of(Map.of("scale", scale.doubleValue()));
        }
        return "Scale  " + scale.toPlainString() + "\n"
                + (exact == 0
                        ? "A flow has no path."
                        : String.format(
                                Locale.ROOT,
                                "The traffic is %.1f%% of the most that any routing could carry.",
                                100 / exact));
    }

    private static double rateOf(Flow flow, Scenario scenario) {
        List<String> names = scenario.topology().names();
        return flow.source()
                .packetsPerSecond()
                .orElseThrow(() -> new InputException("capacity: the flow from '" + names.get(flow.from()) + "' to '"
                        + names.get(flow.to()) + "' has no rate to multiply"));
    }

    private static void warnOfWhatChanges(Scenario scenario, Workbench workbench) {
        long lastStart = scenario.flows().stream().mapToLong(Flow::start).max().orElse(0);
        if (scenario.flows().stream().anyMatch(flow -> Math.min(flow.stop(), scenario.duration()) <= lastStart)) {
            workbench.warn(
                    "the flows are taken to run together, though their starts and stops say that they never all do");
        }
        boolean linksChange = scenario.events().stream()
                .map(Event::action)
                .anyMatch(action -> action instanceof Outage
                        || Stream.of(Kind.CHANNEL, Kind.MAC, Kind.TRAFFIC).anyMatch(action::replaces));
        if (linksChange || scenario.movement().topSpeed() > 0) {
            workbench.warn("the network is taken as it is at the start, without its movement and events");
        }
    }
}
