package org.hoplab.experiment.store;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hoplab.experiment.format.Json;
import org.hoplab.experiment.format.Tree;
import org.hoplab.experiment.plan.Grid;
import org.jspecify.annotations.Nullable;

/**
 * Writes the records of one sweep's runs as lines of JSON, and reads them back. A line names its run by the
 * {@linkplain Provenance#points key of its point} and its seed. So it stays valid when the sweep grows around it, and
 * is passed over once the code that made it has been replaced. Lines of 0.1.0 have the run's number instead.
 */
public final class RunLines {
    private final Grid grid;
    private final List<String> keys;
    private final Map<String, Integer> points = new HashMap<>();
    private final long[] sortedSeeds;
    private final int[] placesOfSeeds;

    public RunLines(Provenance provenance) {
        grid = provenance.grid();
        keys = provenance.points();
        for (int point = 0; point < keys.size(); point++) {
            points.put(keys.get(point), point);
        }
        sortedSeeds = grid.seeds().stream().mapToLong(Long::longValue).sorted().toArray();
        placesOfSeeds = new int[sortedSeeds.length];
        for (int place = 0; place < sortedSeeds.length; place++) {
            placesOfSeeds[Arrays.binarySearch(sortedSeeds, grid.seeds().get(place))] = place;
        }
    }

    /** A name that no other run has, in this sweep or another. */
    public String nameOf(int run) {
        return keys.get(grid.pointOf(run)) + "_" + grid.seedOf(run);
    }

    /** One line, with its end. */
    public String write(RunRecord record) {
        Map<String, @Nullable Object> line =
                Json.object("point", keys.get(grid.pointOf(record.run())), "seed", grid.seedOf(record.run()));
        line.putAll(record.document());
        return Json.compact(line) + "\n";
    }

    /** Empty unless the line is a whole record of one of this sweep's runs. */
    public Optional<RunRecord> read(String line) {
        try {
            Tree json = Json.parse(line);
            long run = keys.isEmpty() ? json.get("run").whole() : numberOf(json);
            return run >= 0 && run < grid.runs() ? Optional.of(RunRecord.parse((int) run, json)) : Optional.empty();
        } catch (Tree.Malformed e) {
            return Optional.empty();
        }
    }

    /** The place of a seed among the sweep's; negative if it has not this one. */
    int placeOf(long seed) {
        int found = Arrays.binarySearch(sortedSeeds, seed);
        return found < 0 ? -1 : placesOfSeeds[found];
    }

    private int numberOf(Tree json) {
        Integer point = points.get(json.get("point").text());
        int place = placeOf(json.get("seed").whole());
        return point == null || place < 0 ? -1 : point * sortedSeeds.length + place;
    }
}
