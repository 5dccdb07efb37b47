package org.hoplab.experiment.store;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoplab.experiment.format.Digits;
import org.hoplab.experiment.plan.Axis;
import org.hoplab.experiment.plan.Grid;
import org.hoplab.scenario.Kind;

/** What a reader must know before trusting a comparison. */
public final class Cautions {
    private Cautions() {}

    /** Empty if every run has ended well. */
    public static Optional<String> ofMissingRuns(SweepResults results) {
        return Optional.of("only " + Digits.count(results.successes()) + " of " + Digits.count(results.planned(), "run")
                        + " are done")
                .filter(warning -> results.successes() < results.planned());
    }

    /** The runs' warnings, each once, and whether the protocols knew different things. */
    public static List<String> of(SweepResults results) {
        Warnings warnings = new Warnings();
        OptionalInt axis = results.grid().routingAxis();
        // For each setting of the other keys, what each protocol knew.
        Map<Integer, Map<String, Set<String>>> knowledge = new LinkedHashMap<>();
        results.points()
                .forEach(point -> results.runsAt(point).forEach(run -> {
                    warnings.add(run);
                    if (axis.isPresent() && run.globalKnowledge().isPresent()) {
                        Axis.Level protocol = results.grid().levelsOf(point).get(axis.getAsInt());
                        knowledge
                                .computeIfAbsent(settingOf(results.grid(), point), setting -> new LinkedHashMap<>())
                                .computeIfAbsent(protocol.label(), label -> new TreeSet<>())
                                .addAll(run.globalKnowledge().get());
                    }
                }));
        return Stream.concat(
                        knowledge.values().stream()
                                .filter(Cautions::differs)
                                .limit(1)
                                .map(Cautions::unequal),
                        warnings.texts().stream())
                .toList();
    }

    /** Protocols are compared across folders too. */
    private static int settingOf(Grid grid, int point) {
        int folders = grid.keys().indexOf(Collation.FOLDER);
        int baseline = grid.baselineOf(point).orElse(point);
        return folders < 0 ? baseline : grid.with(baseline, folders, 0);
    }

    /** Two routings that each ask for it themselves are alike. */
    private static boolean differs(Map<String, Set<String>> byProtocol) {
        String routing = Kind.ROUTING.key();
        return byProtocol.values().stream()
                        .map(plugins -> plugins.stream()
                                .map(id -> id.startsWith(routing + "/") ? routing : id)
                                .collect(Collectors.toSet()))
                        .distinct()
                        .count()
                > 1;
    }

    private static String unequal(Map<String, Set<String>> byProtocol) {
        Map<Set<String>, List<String>> alike = new LinkedHashMap<>();
        byProtocol.forEach((protocol, plugins) ->
                alike.computeIfAbsent(plugins, known -> new ArrayList<>()).add(protocol));
        boolean byEstimator =
                alike.keySet().stream().flatMap(Set::stream).anyMatch(id -> id.startsWith(Kind.ESTIMATOR.key() + "/"));
        return "the protocols differ in global knowledge, which costs no airtime: "
                + alike.entrySet().stream()
                        .map(group -> String.join(", ", group.getValue())
                                + (group.getValue().size() == 1 ? " has " : " have ")
                                + (group.getKey().isEmpty()
                                        ? "none"
                                        : "it through " + String.join(" and ", group.getKey())))
                        .collect(Collectors.joining("; "))
                + (byEstimator ? ". A routing can have an estimator of its own: {type: NAME, estimator: NAME}" : "");
    }
}
