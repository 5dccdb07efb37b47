package org.hoplab.experiment.store;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoplab.api.InputException;
import org.hoplab.experiment.format.Tree;
import org.hoplab.experiment.plan.Axis;
import org.hoplab.experiment.plan.Grid;
import org.hoplab.scenario.Kind;
import org.hoplab.scenario.text.Spelling;

/**
 * Reads several folders as one sweep. Its keys are all that any folder sweeps, and the routing if that differs; a
 * folder that does not sweep a key has its scenario's value there. Folders that are alike in all else complete each
 * other, with further values or seeds. Otherwise they stay apart, as the values of the key {@link #FOLDER}.
 */
public final class Collation {
    public static final String FOLDER = "folder";

    private final List<Part> parts;
    private final List<String> keys = new ArrayList<>();

    /** One folder's results, under a name that no other has. */
    private record Part(String name, SweepResults results) {
        Grid grid() {
            return results.grid();
        }

        Provenance provenance() {
            return results.provenances().get(0);
        }

        Axis.Level level(int point, String key) {
            int axis = grid().keys().indexOf(key);
            if (axis >= 0) {
                return grid().levelsOf(point).get(axis);
            }
            String label = key.equals(FOLDER) ? name : Descriptions.label(results.scenario(point), key);
            return new Axis.Level(label, label);
        }
    }

    private Collation(List<Part> parts) {
        this.parts = parts;
    }

    /**
     * Opens the folders of sweeps and of single runs.
     *
     * @param moreKeys keys of the scenarios that are to be keys of the result, swept or not
     * @param warnings told why folders stay apart
     */
    public static SweepResults read(List<Path> folders, List<String> moreKeys, Consumer<String> warnings) {
        List<Path> distinct = distinct(folders);
        List<Part> parts = new ArrayList<>();
        try {
            for (Path folder : distinct) {
                if (FolderKind.require(folder) == FolderKind.REPRODUCTION) {
                    throw new InputException(
                            folder + " holds a reproduction; name one of the experiments' folders in it");
                }
                parts.add(new Part(nameOf(folder, distinct), SweepResults.read(folder)));
            }
            return parts.size() == 1 && parts.get(0).grid().keys().containsAll(moreKeys)
                    ? parts.get(0).results()
                    : new Collation(parts).collate(moreKeys, warnings);
        } catch (RuntimeException e) {
            parts.forEach(part -> part.results().close());
            throw e;
        }
    }

    /** Each folder once, however it is spelt. */
    public static List<Path> distinct(List<Path> folders) {
        Set<Path> seen = new HashSet<>();
        return folders.stream()
                .filter(folder -> seen.add(folder.toAbsolutePath().normalize()))
                .toList();
    }

    /** The shortest end of its path that tells it from the others. */
    public static String nameOf(Path folder, List<Path> all) {
        Path whole = folder.toAbsolutePath().normalize();
        for (int start = whole.getNameCount() - 1; start >= 0; start--) {
            Path end = whole.subpath(start, whole.getNameCount());
            if (all.stream()
                            .filter(other -> other.toAbsolutePath().normalize().endsWith(end))
                            .count()
                    == 1) {
                return end.toString();
            }
        }
        return whole.toString();
    }

    private SweepResults collate(List<String> moreKeys, Consumer<String> warnings) {
        parts.stream().flatMap(part -> part.grid().keys().stream()).distinct().forEach(keys::add);
        String routing = Kind.ROUTING.key();
        // The protocols come first, so that the order of the folders matters little.
        if (keys.remove(routing)
                || (!keys.contains(routing + ".type") && axis(routing).levels().size() > 1)) {
            keys.add(0, routing);
        }
        for (String key : moreKeys) {
            if (!keys.contains(key) && !key.equals(FOLDER)) {
                if (parts.stream()
                        .allMatch(part ->
                                Descriptions.at(part.results().scenario(0), key).isEmpty())) {
                    throw new InputException(Spelling.unknown(
                            "key",
                            key,
                            Stream.concat(keys.stream(), Stream.of(routing))
                                    .distinct()
                                    .toList()));
                }
                keys.add(key);
            }
        }
        List<String> differences = differences();
        differences.forEach(warnings);
        if (!differences.isEmpty() || moreKeys.contains(FOLDER)) {
            keys.add(FOLDER);
        }
        List<Axis> axes = keys.stream().map(this::axis).toList();
        List<Long> seeds = parts.stream()
                .flatMap(part -> part.grid().seeds().stream())
                .distinct()
                .toList();
        if (axes.stream().mapToDouble(axis -> axis.levels().size()).reduce(seeds.size(), (a, b) -> a * b)
                > Grid.MAX_RUNS) {
            throw new InputException("together, these folders' keys and seeds span more than a million runs");
        }
        Joined joined = new Joined(new Grid(axes, seeds));
        return new SweepResults(parts.stream().map(Part::provenance).toList(), joined.grid, joined, joined::scenario);
    }

    private Axis axis(String key) {
        Map<String, Axis.Level> levels = new LinkedHashMap<>();
        parts.forEach(part -> part.results()
                .points()
                .mapToObj(point -> part.level(point, key))
                .forEach(level -> levels.putIfAbsent(level.label(), level)));
        return new Axis(key, List.copyOf(levels.values()));
    }

    /** For each folder that differs from an earlier one in its code, and in more than the keys, a sentence on how. */
    private List<String> differences() {
        List<String> found = new ArrayList<>();
        for (int later = 1; later < parts.size(); later++) {
            Part part = parts.get(later);
            List<BiFunction<Part, Part, Optional<String>>> tests = List.of(Collation::otherCode, this::otherScenario);
            for (BiFunction<Part, Part, Optional<String>> test : tests) {
                parts.subList(0, later).stream()
                        .flatMap(earlier -> test
                                .apply(part, earlier)
                                .map(reason -> part.name() + " is shown apart from " + earlier.name() + ": " + reason)
                                .stream())
                        .findFirst()
                        .ifPresent(found::add);
            }
        }
        return found;
    }

    private static Optional<String> otherCode(Part one, Part other) {
        return Mismatch.ofCode(one.provenance().plugins(), other.provenance().plugins());
    }

    /** Their scenarios must agree outside the keys, and on what a value means that both have. */
    private Optional<String> otherScenario(Part one, Part other) {
        Optional<String> reason = Descriptions.outside(
                keys, one.results().scenario(0), other.results().scenario(0));
        for (String key : keys) {
            Map<String, Integer> theirs = firstPoints(other, key);
            for (Map.Entry<String, Integer> level : firstPoints(one, key).entrySet()) {
                Integer point = theirs.get(level.getKey());
                if (reason.isEmpty() && point != null) {
                    reason = Descriptions.inside(
                            key,
                            keys,
                            one.results().scenario(level.getValue()),
                            other.results().scenario(point));
                }
            }
        }
        return reason.or(() -> Mismatch.changedFile(one.provenance(), other.provenance())
                .map(name -> "it was made from another " + name));
    }

    private static Map<String, Integer> firstPoints(Part part, String key) {
        Map<String, Integer> points = new LinkedHashMap<>();
        part.results()
                .points()
                .forEach(point -> points.putIfAbsent(part.level(point, key).label(), point));
        return points;
    }

    /** The runs of the joint grid. One that several folders have is the same run, and counts once. */
    private final class Joined implements Runs {
        private final Grid grid;
        private final int[] partOfRun;
        private final int[] numberInPart;

        Joined(Grid grid) {
            this.grid = grid;
            partOfRun = new int[grid.runs()];
            numberInPart = new int[grid.runs()];
            Arrays.fill(partOfRun, -1);
            Map<Long, Integer> seeds = places(grid.seeds());
            List<Map<String, Integer>> levels = grid.axes().stream()
                    .map(axis ->
                            places(axis.levels().stream().map(Axis.Level::label).toList()))
                    .toList();
            for (int index = 0; index < parts.size(); index++) {
                Part part = parts.get(index);
                for (int own = 0; own < part.grid().points(); own++) {
                    int point = 0;
                    for (int axis = 0; axis < keys.size(); axis++) {
                        String label = part.level(own, keys.get(axis)).label();
                        point = grid.with(
                                point, axis, requireNonNull(levels.get(axis).get(label)));
                    }
                    for (int ownRun : part.grid().runsOf(own).toArray()) {
                        int run = point * seeds.size()
                                + requireNonNull(seeds.get(part.grid().seedOf(ownRun)));
                        if (!hasSucceeded(run)) {
                            partOfRun[run] = index;
                            numberInPart[run] = ownRun;
                        }
                    }
                }
            }
        }

        private static <T> Map<T, Integer> places(List<T> items) {
            Map<T, Integer> places = new HashMap<>();
            items.forEach(item -> places.put(item, places.size()));
            return places;
        }

        private SweepResults source(int run) {
            return parts.get(partOfRun[run]).results();
        }

        Tree scenario(int point) {
            int run = grid.runsOf(point).filter(this::isPlanned).findFirst().orElseThrow();
            return source(run).scenario(source(run).grid().pointOf(numberInPart[run]));
        }

        @Override
        public boolean isPlanned(int run) {
            return partOfRun[run] >= 0;
        }

        @Override
        public Optional<RunRecord> read(int run) {
            return isPlanned(run)
                    ? source(run).run(numberInPart[run]).map(record -> record.numbered(run))
                    : Optional.empty();
        }

        @Override
        public boolean hasSucceeded(int run) {
            return isPlanned(run) && source(run).runs().hasSucceeded(numberInPart[run]);
        }

        @Override
        public boolean hasFailed(int run) {
            return isPlanned(run) && source(run).runs().hasFailed(numberInPart[run]);
        }

        @Override
        public Set<String> figures() {
            return parts.stream()
                    .flatMap(part -> part.results().runs().figures().stream())
                    .collect(Collectors.toSet());
        }

        @Override
        public void close() {
            parts.forEach(part -> part.results().close());
        }
    }
}
