package org.hoplab.experiment.store;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.experiment.format.Json;
import org.hoplab.experiment.format.Tree;
import org.hoplab.experiment.plan.Axis;
import org.hoplab.experiment.plan.Grid;
import org.hoplab.experiment.plan.Plan;
import org.hoplab.scenario.Catalog.Code;
import org.hoplab.scenario.Kind;
import org.hoplab.scenario.Scenario;
import org.hoplab.scenario.ScenarioReader;
import org.jspecify.annotations.Nullable;

/** Finds why a folder's results cannot be part of the results that are wanted now. */
public final class Mismatch {
    private static final int LONGEST_VALUE = 80;
    private static final String RUNTIME = "runtime/";

    private final Provenance made;
    private final Provenance wanted;

    Mismatch(Provenance made, Provenance wanted) {
        this.made = made;
        this.wanted = wanted;
    }

    /** Any reason but other code. The wanted sweep may have more values and more seeds. */
    Optional<String> butForCode(Path folder, Plan plan) {
        return ofRuns().or(this::ofDetail).or(() -> ofScenarios(folder, plan)).or(this::ofInputs);
    }

    private Optional<String> ofRuns() {
        Grid old = made.grid();
        Grid now = wanted.grid();
        if (!old.keys().equals(now.keys())) {
            return between("the swept keys", old.keys(), now.keys());
        }
        for (int axis = 0; axis < old.axes().size(); axis++) {
            if (IntStream.of(places(axis)).anyMatch(place -> place < 0)) {
                return between(old.keys().get(axis), texts(old, axis), texts(now, axis))
                        .map(this::mayOnlyGrow);
            }
        }
        return old.seeds().equals(now.seeds()) || new HashSet<>(now.seeds()).containsAll(old.seeds())
                ? Optional.empty()
                : between("the seeds", old.seeds(), now.seeds()).map(this::mayOnlyGrow);
    }

    private String mayOnlyGrow(String reason) {
        return made.kind() == FolderKind.SWEEP ? reason + ", and a sweep can only grow" : reason;
    }

    /** The place on the wanted axis of each value that the folder has; negative for one that it lacks. */
    private int[] places(int axis) {
        Map<String, Deque<Integer>> free = new HashMap<>();
        List<String> texts = texts(wanted.grid(), axis);
        for (int place = 0; place < texts.size(); place++) {
            free.computeIfAbsent(texts.get(place), text -> new ArrayDeque<>()).add(place);
        }
        return texts(made.grid(), axis).stream()
                .map(text -> free.getOrDefault(text, new ArrayDeque<>()))
                .mapToInt(left -> left.isEmpty() ? -1 : left.remove())
                .toArray();
    }

    /** The number in the wanted grid of each point that the folder has. */
    int[] pointsNow() {
        int[] points = new int[made.grid().points()];
        for (int axis = 0; axis < made.grid().axes().size(); axis++) {
            int[] places = places(axis);
            for (int point = 0; point < points.length; point++) {
                points[point] = wanted.grid()
                        .with(points[point], axis, places[made.grid().levelOf(point, axis)]);
            }
        }
        return points;
    }

    private static List<String> texts(Grid grid, int axis) {
        return grid.axes().get(axis).levels().stream().map(Axis.Level::text).toList();
    }

    private Optional<String> ofDetail() {
        return made.request().perNode() == wanted.request().perNode()
                ? Optional.empty()
                : Optional.of("it was made " + (made.request().perNode() ? "with" : "without") + " --nodes");
    }

    private Optional<String> ofScenarios(Path folder, Plan plan) {
        int[] points = pointsNow();
        Path file = ResultFolder.scenarios(folder, made);
        try (BufferedReader lines = Files.newBufferedReader(file)) {
            Optional<String> reason = Optional.empty();
            for (int point = 0; point < points.length && reason.isEmpty(); point++) {
                String line = Objects.toString(lines.readLine(), "");
                if (made.points().isEmpty()
                        || !made.points().get(point).equals(wanted.points().get(points[point]))) {
                    Scenario scenario = plan.scenarioAt(points[point]);
                    Set<String> changed = new HashSet<>(changedCode());
                    changed.retainAll(plan.codeOf(scenario).keySet());
                    reason = difference(
                            "",
                            Json.parse(line).value(),
                            Json.parse(Json.compact(scenario.description())).value(),
                            dueTo(changed));
                }
            }
            return reason;
        } catch (IOException | Tree.Malformed e) {
            return Optional.of(file + " is missing or damaged");
        }
    }

    /**
     * Whether changed code accounts for a difference, since its defaults are filled in: a changed plugin's parameters, a
     * changed routing's estimators, and the keys that a changed runtime adds.
     */
    private static Excuse dueTo(Set<String> changed) {
        return (key, made, wanted) -> (made == null && changed.stream().anyMatch(id -> id.startsWith(RUNTIME)))
                || (key.equals(Kind.ESTIMATOR.key())
                        && changed.stream().anyMatch(id -> id.startsWith(Kind.ROUTING.key() + "/")))
                || (made instanceof Map<?, ?> one
                        && wanted instanceof Map<?, ?> other
                        && Objects.equals(one.get("type"), other.get("type"))
                        && changed.stream().anyMatch(id -> id.endsWith("/" + one.get("type"))));
    }

    /** Says of the two values at a dotted key whether they may differ. */
    @FunctionalInterface
    interface Excuse {
        boolean covers(String key, @Nullable Object made, @Nullable Object wanted);
    }

    /** The first key under {@code key} at which two scenarios, as parsed JSON, differ. Their seeds do not count. */
    static Optional<String> difference(String key, @Nullable Object made, @Nullable Object wanted, Excuse excuse) {
        String prefix = key.isEmpty() ? "" : key + ".";
        if (key.equals(ScenarioReader.SEED) || excuse.covers(key, made, wanted)) {
            return Optional.empty();
        }
        if (made instanceof Map<?, ?> one && wanted instanceof Map<?, ?> other) {
            return Stream.concat(one.keySet().stream(), other.keySet().stream())
                    .flatMap(name -> difference(prefix + name, one.get(name), other.get(name), excuse).stream())
                    .findFirst();
        }
        if (made instanceof List<?> one && wanted instanceof List<?> other && one.size() == other.size()) {
            return IntStream.range(0, one.size())
                    .mapToObj(index -> difference(prefix + index, one.get(index), other.get(index), excuse))
                    .flatMap(Optional::stream)
                    .findFirst();
        }
        return between(key, made, wanted);
    }

    /** The files may have moved together. The scenario's own text, which comes first, does not count. */
    private Optional<String> ofInputs() {
        return changedFile(made, wanted)
                .map(name -> "it was made before " + name + " changed")
                .or(() -> Optional.of("it was made from other input files")
                        .filter(reason ->
                                !made.inputs().values().stream().skip(1).allMatch(wanted.inputs()::containsValue)));
    }

    /** An input file that both have under one name, with different texts. */
    static Optional<String> changedFile(Provenance made, Provenance wanted) {
        return made.inputs().entrySet().stream()
                .skip(1)
                .flatMap(input -> {
                    List<String> namesakes = wanted.inputs().containsKey(input.getKey())
                            ? List.of(input.getKey())
                            : wanted.inputs().keySet().stream()
                                    .filter(name -> fileName(name).equals(fileName(input.getKey())))
                                    .toList();
                    return namesakes.stream().map(wanted.inputs()::get).anyMatch(input.getValue()::equals)
                            ? Stream.empty()
                            : namesakes.stream();
                })
                .findFirst();
    }

    private static String fileName(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    /** The plugins, and parts of the runtime, whose code is not what it was. */
    List<String> changedCode() {
        return changed(made.plugins(), wanted.plugins());
    }

    private static List<String> changed(Map<String, Code> made, Map<String, Code> wanted) {
        return made.keySet().stream()
                .filter(id -> wanted.containsKey(id) && !hash(made, id).equals(hash(wanted, id)))
                .toList();
    }

    /** Only the code that both have counts. */
    public static Optional<String> ofCode(Map<String, Code> made, Map<String, Code> wanted) {
        return changed(made, wanted).stream()
                .findFirst()
                .map(id -> "it was made by other code of " + id + " (" + hash(made, id) + ", not " + hash(wanted, id)
                        + ")");
    }

    private static String hash(Map<String, Code> plugins, String id) {
        return requireNonNull(plugins.get(id)).hash();
    }

    private static Optional<String> between(String what, @Nullable Object made, @Nullable Object wanted) {
        return Objects.equals(made, wanted)
                ? Optional.empty()
                : Optional.of("it was made with " + what + " " + brief(made) + ", not " + brief(wanted));
    }

    private static String brief(@Nullable Object value) {
        String text = value == null ? "unset" : value.toString();
        return text.length() <= LONGEST_VALUE
                ? text
                : text.substring(0, LONGEST_VALUE / 2) + "..." + text.substring(text.length() - LONGEST_VALUE / 2);
    }
}
