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
import org.hoplab.experiment.format.Disk;
import org.hoplab.scenario.Event;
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
        if (session.now() == 0) {
            workbench.note("No time has passed, so the scenario keeps its duration and its events.");
        }
        Disk.replace(file, textOf(session));
        doubtsOf(session).forEach(workbench::warn);
        workbench.confirm("Saved; 'run " + file + "' repeats it.");
        return null;
    }

    static String textOf(Session session) {
        History history = session.simulation().history();
        Map<String, String> code = new TreeMap<>();
        history.plugins().forEach((id, used) -> code.put(id, used.hash()));
        return HEADING
                + (session.isIntact()
                        ? ", with the fingerprint " + session.simulation().fingerprint()
                        : ", up to a plugin that did not return")
                + ".\n"
                + doubtsOf(session).stream()
                        .map(doubt -> "# Note: " + Columns.printable(doubt) + ".\n")
                        .collect(Collectors.joining())
                + ScenarioWriter.write(scenarioOf(session), history.files(), code);
    }

    private static List<String> doubtsOf(Session session) {
        return Stream.concat(
                        session.codeChanges().stream(),
                        session.simulation().history().ambiguousFiles().stream()
                                .map(path -> path + " was read with more than one content, and the first is saved"))
                .map(doubt -> doubt + ", so the replay may differ")
                .toList();
    }

    private static Scenario scenarioOf(Session session) {
        Scenario planned = session.simulation().scenario();
        List<Event> happened = session.simulation().history().events();
        return session.now() > 0
                ? planned.asRun(session.now(), happened)
                : planned.asRun(
                        planned.duration(),
                        Stream.concat(happened.stream(), planned.events().stream())
                                .toList());
    }

    private static boolean isReplaceable(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return HEADING.startsWith(new String(in.readNBytes(HEADING.length()), StandardCharsets.UTF_8));
        } catch (IOException e) {
            return !Files.exists(file);
        }
    }
}
