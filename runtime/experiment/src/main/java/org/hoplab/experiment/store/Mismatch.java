package org.hoplab.experiment.store;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.experiment.plan.Axis;
import org.hoplab.experiment.plan.Grid;
import org.hoplab.scenario.Catalog;
import org.jspecify.annotations.Nullable;

/** Finds why results that were made from one provenance must not be mixed with those of another. */
public final class Mismatch {
    private static final int LONGEST_VALUE = 80;

    private Mismatch() {}

    static Optional<String> ofRuns(Grid made, Grid wanted) {
        return between("the swept keys", made.keys(), wanted.keys())
                .or(() -> IntStream.range(0, made.axes().size())
                        .mapToObj(axis -> between(made.keys().get(axis), texts(made, axis), texts(wanted, axis)))
                        .flatMap(Optional::stream)
                        .findFirst())
                .or(() -> between("the seeds", made.seeds(), wanted.seeds()));
    }

    private static List<String> texts(Grid grid, int axis) {
        return grid.axes().get(axis).levels().stream().map(Axis.Level::text).toList();
    }

    /** The first dotted key at which two scenarios, as parsed JSON, differ. */
    static Optional<String> ofScenarios(String key, @Nullable Object made, @Nullable Object wanted) {
        String prefix = key.isEmpty() ? "" : key + ".";
        if (made instanceof Map<?, ?> one && wanted instanceof Map<?, ?> other) {
            return Stream.concat(one.keySet().stream(), other.keySet().stream())
                    .flatMap(name -> ofScenarios(prefix + name, one.get(name), other.get(name)).stream())
                    .findFirst();
        }
        if (made instanceof List<?> one && wanted instanceof List<?> other && one.size() == other.size()) {
            return IntStream.range(0, one.size())
                    .mapToObj(index -> ofScenarios(prefix + index, one.get(index), other.get(index)))
                    .flatMap(Optional::stream)
                    .findFirst();
        }
        return between(key, made, wanted);
    }

    /** By content and order, not by name, so that the files may have moved. The scenario's own text does not count. */
    static Optional<String> ofInputs(Provenance made, Provenance wanted) {
        Set<String> unchanged = Set.copyOf(made.inputs().values());
        List<String> hashes = made.inputs().values().stream().skip(1).toList();
        if (hashes.equals(wanted.inputs().values().stream().skip(1).toList())) {
            return Optional.empty();
        }
        return Optional.of(wanted.inputs().entrySet().stream()
                .skip(1)
                .filter(input -> !unchanged.contains(input.getValue()))
                .map(input -> "it was made before " + input.getKey() + " changed")
                .findFirst()
                .orElse("it was made from other input files"));
    }

    public static Optional<String> ofCode(Map<String, Catalog.Code> made, Map<String, Catalog.Code> wanted) {
        return Stream.concat(made.keySet().stream(), wanted.keySet().stream())
                .filter(id -> !hash(made, id).equals(hash(wanted, id)))
                .findFirst()
                .map(id -> "it was made by other code of " + id + " (" + hash(made, id) + ", not " + hash(wanted, id)
                        + ")");
    }

    private static String hash(Map<String, Catalog.Code> plugins, String id) {
        Catalog.Code code = plugins.get(id);
        return code == null ? "none" : code.hash();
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
