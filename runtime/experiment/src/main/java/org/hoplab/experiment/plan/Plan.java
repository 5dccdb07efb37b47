package org.hoplab.experiment.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoplab.scenario.Assignment;
import org.hoplab.scenario.Catalog;
import org.hoplab.scenario.InputFiles;
import org.hoplab.scenario.Scenario;
import org.hoplab.scenario.ScenarioReader;
import org.hoplab.scenario.text.Place;
import org.hoplab.scenario.text.Value;

/** The runs of an experiment, each of which can be made from its number by any thread. */
public final class Plan {
    /** Reads the scenario with a run's values. */
    @FunctionalInterface
    interface Reader {
        Scenario read(List<Assignment> values, Consumer<String> warnings);
    }

    private final Request request;
    private final Installation installation;
    private final InputFiles files;
    private final List<Value.Field> swept;
    private final Reader reader;
    private final Said said;
    private final boolean updates;
    private final Grid grid;

    Plan(
            Request request,
            Installation installation,
            InputFiles files,
            SweepBlock block,
            Said said,
            boolean updates,
            Reader reader) {
        this.said = said;
        this.updates = updates;
        this.request = request;
        this.installation = installation;
        this.files = files;
        this.reader = reader;
        swept = block.swept();
        grid = new Grid(
                swept.stream()
                        .map(field -> Axis.of(field.key(), field.value().asList()))
                        .toList(),
                block.seeds());
    }

    public Request request() {
        return request;
    }

    /** Whether its runs may replace those that other code has left in a folder. */
    public boolean updates() {
        return updates;
    }

    public Grid grid() {
        return grid;
    }

    /** Its warnings go to the user, each once. */
    public Scenario scenario(int run) {
        return read(run, said);
    }

    /**
     * Its warnings go to the caller, without the names of folders and the lines of the scenario: those may differ when
     * the same run is made another time.
     */
    public Scenario scenario(int run, Consumer<String> warnings) {
        return read(run, warning -> warnings.accept(withoutPlace(warning)));
    }

    /** Whether the user has been given this warning of a run already. */
    public boolean hasWarnedOf(String warning) {
        return said.all().stream().map(this::withoutPlace).anyMatch(warning::startsWith);
    }

    private String withoutPlace(String warning) {
        String ownPlaces = Stream.concat(
                        Stream.of(request.scenario().name(), Protocols.PLACE),
                        request.settings().stream().map(Request::placeOf))
                .map(Pattern::quote)
                .collect(Collectors.joining("|", "^(", ")(:\\d+)?: "));
        String text = warning.replaceFirst(ownPlaces, "");
        for (String file : inputs().keySet()) {
            text = text.replace(file, file.replaceFirst("(?s).*[/\\\\]", ""));
        }
        return text;
    }

    private Scenario read(int run, Consumer<String> warnings) {
        List<Assignment> assignments = new ArrayList<>();
        for (int axis = 0; axis < swept.size(); axis++) {
            Value.Field field = swept.get(axis);
            assignments.add(
                    new Assignment(field.key(), field.value().asList().get(grid.levelOf(grid.pointOf(run), axis))));
        }
        Place place = new Place(request.scenario(), 0);
        assignments.add(new Assignment(ScenarioReader.SEED, new Value.Scalar(Long.toString(grid.seedOf(run)), place)));
        return reader.read(assignments, warnings);
    }

    /** A point's scenario under the first seed. */
    public Scenario scenarioAt(int point) {
        return scenario(point * grid.seeds().size());
    }

    /** The code that the runs depend on. This reads every point, so a mistake in any shows before the first run. */
    public SortedMap<String, Catalog.Code> plugins() {
        SortedMap<String, Catalog.Code> plugins = new TreeMap<>();
        for (int point = 0; point < grid.points(); point++) {
            plugins.putAll(codeOf(scenarioAt(point)));
        }
        return plugins;
    }

    /** The code that one of its scenarios depends on. */
    public SortedMap<String, Catalog.Code> codeOf(Scenario scenario) {
        SortedMap<String, Catalog.Code> code = new TreeMap<>(installation.runtime());
        scenario.choices().forEach(choice -> code.put(choice.id(), choice.code()));
        return code;
    }

    /** The text of each file that has been read so far, the scenario first. */
    public Map<String, String> inputs() {
        return files.texts();
    }
}
