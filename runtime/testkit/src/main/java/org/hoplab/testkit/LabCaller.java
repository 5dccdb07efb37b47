package org.hoplab.testkit;

import java.net.URL;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hoplab.api.command.Run;
import org.hoplab.engine.CommandCall;
import org.hoplab.engine.CommandRun;
import org.hoplab.engine.Simulation;
import org.hoplab.scenario.Assignment;
import org.hoplab.scenario.Catalog;
import org.hoplab.scenario.ScenarioReader;
import org.hoplab.scenario.text.Source;
import org.jspecify.annotations.Nullable;

/** Stands in for the shell. The bundled scenarios are those on the class path. */
record LabCaller(Catalog catalog, @Nullable Simulation loaded, Consumer<String> warnings)
        implements CommandCall.Caller {
    @Override
    public Run load(String scenario, List<Assignment> changes) {
        URL bundled = Lab.class.getResource("/scenarios/" + scenario + ".yaml");
        Source source = bundled == null ? Source.file(scenario) : Source.resource(scenario, bundled);
        return runOf(new Simulation(new ScenarioReader(catalog, warnings).read(source, changes)));
    }

    @Override
    public Optional<Supplier<Run>> session() {
        return Optional.ofNullable(loaded).map(simulation -> () -> runOf(simulation));
    }

    private static Run runOf(Simulation simulation) {
        return new CommandRun(simulation, simulation::advanceTo);
    }

    @Override
    public void warn(String message) {
        warnings.accept(message);
    }
}
