package org.hoplab.shell.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoplab.api.InputException;
import org.hoplab.engine.History;
import org.hoplab.engine.Simulation;
import org.hoplab.experiment.format.Disk;
import org.hoplab.scenario.Scenario;
import org.hoplab.scenario.ScenarioWriter;
import org.hoplab.shell.command.Usage.Flag;
import org.hoplab.shell.output.Columns;
import org.jspecify.annotations.Nullable;

record SaveCommand() implements Command {
    private static final String HEADING = "# A saved Hoplab session";
    private static final Flag FORCE = new Flag("force", "", "replace a file that is not a saved session");

    @Override
    public Usage usage() {
        return new Usage(
                "save",
                List.of("FILE"),
                List.of(FORCE),
                "Write the session so far as a scenario that run repeats",
                "save session.yaml");
    }

    @Override
    public @Nullable Object execute(Arguments arguments, Workbench workbench) {
        Session session = workbench.session();
        Path file = Path.of(arguments.operands().get(0));
        if (!arguments.has(FORCE) && !isReplaceable(file)) {
            throw new InputException("save: " + file + " exists and is not a saved session; --force replaces it");
        }
        History history = session.simulation().history();
        List<String> doubts = Stream.concat(
                        session.codeChanges().stream(),
                        history.ambiguousFiles().stream()
                                .map(path -> path + " was read with more than one content, and the first is saved"))
                .map(doubt -> doubt + ", so the replay may differ")
                .toList();
        Map<String, String> code = new TreeMap<>();
        history.plugins().forEach((id, used) -> code.put(id, used.hash()));
        String heading =
                HEADING + ", with the fingerprint " + session.simulation().fingerprint() + ".\n"
                        + doubts.stream()
                                .map(doubt -> "# Note: " + Columns.printable(doubt) + ".\n")
                                .collect(Collectors.joining());
        Disk.replace(
                file,
                heading + ScenarioWriter.write(scenarioOf(session.simulation(), workbench), history.files(), code));
        doubts.forEach(workbench::warn);
        workbench.confirm("Saved; 'run " + file + "' repeats it.");
        return null;
    }

    private static Scenario scenarioOf(Simulation simulation, Workbench workbench) {
        Scenario planned = simulation.scenario();
        if (simulation.now() == 0) {
            workbench.note("No time has passed, so the scenario keeps its duration and its events.");
            return planned.asRun(
                    planned.duration(),
                    Stream.concat(simulation.history().events().stream(), planned.events().stream())
                            .toList());
        }
        if (simulation.now() <= planned.warmup()) {
            workbench.note("The warm-up is not over, so the scenario is saved without one.");
            return simulation.asRun().withoutWarmup();
        }
        return simulation.asRun();
    }

    private static boolean isReplaceable(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return HEADING.startsWith(new String(in.readNBytes(HEADING.length()), StandardCharsets.UTF_8));
        } catch (IOException e) {
            return !Files.exists(file);
        }
    }
}
