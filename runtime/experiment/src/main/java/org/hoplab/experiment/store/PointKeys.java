package org.hoplab.experiment.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hoplab.experiment.format.Json;
import org.hoplab.experiment.plan.Axis;
import org.hoplab.experiment.plan.Plan;
import org.hoplab.scenario.Catalog.Code;
import org.hoplab.scenario.Scenario;
import org.hoplab.scenario.ScenarioReader;
import org.jspecify.annotations.Nullable;

/** Names each point of a plan by a hash of all that its runs depend on, but for their seeds. */
final class PointKeys {
    private static final int DIGITS = 20;

    private final Plan plan;
    private final SortedMap<String, Code> plugins = new TreeMap<>();
    private final List<String> keys = new ArrayList<>();
    private final Map<String, String> hashesOfFiles = new HashMap<>();

    /** Reads every point, so a mistake in any shows now. */
    PointKeys(Plan plan) {
        this.plan = plan;
        Map<String, Integer> uses = new HashMap<>();
        for (int point = 0; point < plan.grid().points(); point++) {
            String hash = hash(point);
            // A value that is listed twice gives two points.
            int use = uses.merge(hash, 1, Integer::sum);
            keys.add(use == 1 ? hash : hash + "-" + use);
        }
    }

    private String hash(int point) {
        Scenario scenario = plan.scenarioAt(point);
        Map<String, Object> description = scenario.description();
        description.remove(ScenarioReader.SEED);
        SortedMap<String, Code> used = plan.codeOf(scenario);
        plugins.putAll(used);
        List<Object> parts = List.of(
                plan.grid().levelsOf(point).stream().map(Axis.Level::text).toList(),
                description,
                used.values().stream().map(Code::hash).toList(),
                scenario.choices().stream()
                        .flatMap(choice -> choice.files().values().stream())
                        .map(file -> hashesOfFiles.computeIfAbsent(file.text(), Provenance::hash))
                        .sorted()
                        .toList(),
                plan.request().perNode());
        return Provenance.hash(Json.compact(sorted(parts))).substring(0, DIGITS);
    }

    /** The order of a map's keys may differ from one process to the next. */
    private static @Nullable Object sorted(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            Map<String, @Nullable Object> fields = new TreeMap<>();
            map.forEach((key, field) -> fields.put(String.valueOf(key), sorted(field)));
            return fields;
        }
        return value instanceof List<?> list
                ? list.stream().map(PointKeys::sorted).toList()
                : value;
    }

    List<String> keys() {
        return keys;
    }

    /** The code that any point depends on. */
    SortedMap<String, Code> plugins() {
        return plugins;
    }
}
