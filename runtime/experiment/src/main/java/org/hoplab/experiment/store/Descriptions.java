package org.hoplab.experiment.store;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hoplab.api.Time;
import org.hoplab.api.Type;
import org.hoplab.experiment.format.Csv;
import org.hoplab.experiment.format.Digits;
import org.hoplab.experiment.format.Tree;
import org.hoplab.scenario.Kind;
import org.hoplab.scenario.text.Quantities;
import org.jspecify.annotations.Nullable;

/** Looks into the scenarios that a folder keeps, which have every default filled in. */
public final class Descriptions {
    private static final String TYPE = "type";

    private Descriptions() {}

    /** The value at a dotted key. */
    static Optional<Object> at(Tree scenario, String key) {
        Object value = scenario.value();
        for (String step : key.split("\\.", -1)) {
            boolean isIndex = step.matches("\\d{1,9}");
            if (value instanceof List<?> list) {
                value = isIndex && Integer.parseInt(step) < list.size() ? list.get(Integer.parseInt(step)) : null;
            } else if (!step.equals("0")) {
                value = value instanceof Map<?, ?> block ? block.get(step) : null;
            }
        }
        return Optional.ofNullable(value);
    }

    /** That value as a sweep would name it: a plugin by its name. */
    static String label(Tree scenario, String key) {
        return at(scenario, key).map(Descriptions::label).orElse(Digits.UNDEFINED);
    }

    private static String label(@Nullable Object value) {
        if (value instanceof Map<?, ?> block) {
            return block.containsKey(TYPE)
                    ? label(block.get(TYPE))
                    : block.entrySet().stream()
                            .map(field -> field.getKey() + " " + label(field.getValue()))
                            .collect(Collectors.joining(", "));
        }
        if (value instanceof List<?> list) {
            return list.stream().map(Descriptions::label).collect(Collectors.joining(", "));
        }
        return value instanceof Double number ? Csv.number(number) : String.valueOf(value);
    }

    /** What happens before the end of a run, by the time in seconds, such as {@code fail 13}. */
    public static SortedMap<Double, String> events(Tree scenario) {
        SortedMap<Double, String> events = new TreeMap<>();
        for (Map<String, Tree> event : scenario.get("events").items(item -> item.fields(Function.identity()))) {
            double at = seconds(requireNonNull(event.remove("at")));
            if (at < seconds(scenario.get("duration"))) {
                event.forEach((verb, what) ->
                        events.merge(at, verb + " " + label(what.value()), (first, next) -> first + "; " + next));
            }
        }
        return events;
    }

    private static double seconds(Tree time) {
        return Time.toSeconds(Quantities.parse(time.text(), Type.TIME));
    }

    /** How two scenarios differ outside some keys. Observers do not count, since they change no run. */
    static Optional<String> outside(List<String> keys, Tree one, Tree other) {
        Set<String> left = new HashSet<>(Set.of(Kind.OBSERVER.scenarioKey()));
        keys.forEach(key -> left.addAll(scope(key)));
        return between("", left, keys, one, other);
    }

    /** How they differ under one key, but for other keys inside it. */
    static Optional<String> inside(String key, List<String> keys, Tree one, Tree other) {
        Set<String> left = new HashSet<>(keys);
        left.remove(key);
        return scope(key).stream()
                .flatMap(part -> between(part, left, keys, one, other).stream())
                .findFirst();
    }

    /** What a key's value decides: a type decides its block, and a routing its estimators. */
    private static List<String> scope(String key) {
        String block = key.replaceFirst("\\." + TYPE + "$", "");
        return block.equals(Kind.ROUTING.key()) ? List.of(block, Kind.ESTIMATOR.key()) : List.of(block);
    }

    private static Optional<String> between(String root, Set<String> leftOut, List<String> keys, Tree one, Tree other) {
        // A parameter's default may be the value of another in its block, as a height's is the width.
        Mismatch.Excuse followsAKey = (place, made, wanted) -> made != null
                && keys.stream()
                        .filter(key -> !key.equals(place) && blockOf(key).equals(blockOf(place)))
                        .anyMatch(key -> made.equals(at(one, key).orElse(null))
                                && Objects.equals(wanted, at(other, key).orElse(null)));
        return Mismatch.difference(
                root,
                root.isEmpty() ? one.value() : at(one, root).orElse(null),
                root.isEmpty() ? other.value() : at(other, root).orElse(null),
                (place, made, wanted) -> leftOut.contains(place) || followsAKey.covers(place, made, wanted));
    }

    private static String blockOf(String key) {
        return key.substring(0, key.lastIndexOf('.') + 1);
    }
}
