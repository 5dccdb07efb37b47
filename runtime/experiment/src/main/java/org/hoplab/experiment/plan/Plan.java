package org.hoplab.experiment.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.hoplab.scenario.Assignment;
import org.hoplab.scenario.Catalog;
import org.hoplab.scenario.InputFiles;
import org.hoplab.scenario.Scenario;
import org.hoplab.scenario.ScenarioReader;
import org.hoplab.scenario.text.Place;
import org.hoplab.scenario.text.Value;

/** The runs of an experiment, each of which can be made from its number by any thread. */
public final class Plan {
    private final Request request;
    private final Installation installation;
    private final InputFiles files;
    private final List<Value.Field> swept;
    private final Function<List<Assignment>, Scenario> reader;
    private final Grid grid;

    Plan(
            Request request,
            Installation installation,
            InputFiles files,
            SweepBlock block,
            Function<List<Assignment>, Scenario> reader) {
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

    public Grid grid() {
        return grid;
    }

    public Scenario scenario(int run) {
        List<Assignment> assignments = new ArrayList<>();
        for (int axis = 0; axis < swept.size(); axis++) {
            Value.Field field = swept.get(axis);
            assignments.add(
                    new Assignment(field.key(), field.value().asList().get(grid.levelOf(grid.pointOf(run), axis))));
        }
        Place place = new Place(request.scenario(), 0);
        assignments.add(new Assignment(ScenarioReader.SEED, new Value.Scalar(Long.toString(grid.seedOf(run)), place)));
        return reader.apply(assignments);
    }

    /** A point's scenario under the first seed. */
    public Scenario scenarioAt(int point) {
        return scenario(point * grid.seeds().size());
    }

    /** The code that the runs depend on. This reads every point, so a mistake in any shows before the first run. */
    public SortedMap<String, Catalog.Code> plugins() {
        SortedMap<String, Catalog.Code> plugins = new TreeMap<>(installation.runtime());
        for (int point = 0; point < grid.points(); point++) {
            scenarioAt(point).choices().forEach(choice -> plugins.put(choice.id(), choice.code()));
        }
        return plugins;
    }

    /** The text of each file that has been read so far, the scenario first. */
    public Map<String, String> inputs() {
        return files.texts();
    }
}
