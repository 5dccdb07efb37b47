package org.hoplab.experiment.reproduce;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hoplab.experiment.plan.Plan;
import org.hoplab.experiment.store.RunRecord;
import org.hoplab.experiment.store.SweepResults;
import org.hoplab.experiment.store.SweepStore;
import org.hoplab.scenario.ScenarioReader;

/**
 * The finished sweeps of a reproduction. A run is a function of its scenario and seed, so a later sweep that has one
 * of their points, such as a baseline, takes its runs from here.
 */
final class SharedRuns {
    /** The name of the scenario tells apart input files that have the same relative path. */
    private record Key(String scenario, Map<String, Object> description) {
        static Key of(Plan plan, int point) {
            Map<String, Object> description =
                    new LinkedHashMap<>(plan.scenarioAt(point).description());
            description.remove(ScenarioReader.SEED);
            return new Key(plan.request().scenario().name(), description);
        }
    }

    private record Origin(Path folder, int point) {}

    private final Map<Key, Origin> origins = new HashMap<>();

    /** Copies into a sweep's folder the runs that earlier sweeps have. Later ones can draw on it once it has run. */
    void shareWith(Plan plan, Path folder) {
        try (SweepStore store = SweepStore.open(folder, plan)) {
            for (int point = 0; point < plan.grid().points(); point++) {
                Origin origin = origins.putIfAbsent(Key.of(plan, point), new Origin(folder, point));
                if (origin != null && !origin.folder().equals(folder)) {
                    try (SweepResults earlier = SweepResults.read(origin.folder())) {
                        plan.grid()
                                .runsOf(point)
                                .forEach(run -> find(
                                                earlier,
                                                origin.point(),
                                                plan.grid().seedOf(run))
                                        .ifPresent(record -> store.add(record.numbered(run))));
                    }
                }
            }
        }
    }

    private static Optional<RunRecord> find(SweepResults results, int point, long seed) {
        List<Long> seeds = results.grid().seeds();
        return seeds.contains(seed)
                ? results.run(point * seeds.size() + seeds.indexOf(seed)).filter(record -> !record.hasFailed())
                : Optional.empty();
    }
}
