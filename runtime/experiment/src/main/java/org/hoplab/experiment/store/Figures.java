package org.hoplab.experiment.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hoplab.experiment.format.Csv;
import org.hoplab.experiment.format.Tree;

/** The names of a run's figures, and how they are taken from a result in the layout of {@code run --json}. */
public final class Figures {
    public static final String OBSERVERS = "observers.";

    /** Those of every run, in the order of the tables. The losses by cause follow {@link RunRecord#DROPPED}. */
    static final List<String> COMMON = List.of(
            "nodes",
            RunRecord.GENERATED,
            "packets.delivered",
            RunRecord.DROPPED,
            "packets.inFlight",
            "packets.duplicates",
            RunRecord.DELIVERY,
            RunRecord.GOODPUT,
            RunRecord.DELAY,
            "delayMs.p50",
            "delayMs.p95",
            "delayMs.p99",
            RunRecord.UNSTABLE,
            "hops.mean",
            "hops.max",
            "transmissions.data",
            "transmissions.control",
            "transmissions.frames",
            "airtime.dataSeconds",
            "airtime.controlSeconds",
            "airtime.controlShare");

    private static final Set<String> NOT_FIGURES = Set.of("version", "seed", "provenance");

    private Figures() {}

    /** Whether it is a delay of the whole run, a class, a flow or a stretch of time. */
    public static boolean isDelay(String figure) {
        return figure.matches("(.*\\.)?delayMs(\\..*)?");
    }

    /** Whether it is one that a plugin adds to some runs, and no breakdown of those that all have. */
    public static boolean isAdded(String figure) {
        return !COMMON.contains(figure)
                && Stream.of(RunRecord.LOSS, "classes.", "protocol.").noneMatch(figure::startsWith);
    }

    static Map<String, Double> losses(Tree result) {
        return result.get("packets").get("dropped").fields(Tree::number);
    }

    /** Every number in the result's objects by its dotted name, and those of its classes and events. */
    static Map<String, Double> ofRun(Tree result) {
        Map<String, Double> figures = numbers(result);
        figures.keySet().removeIf(name -> name.startsWith(RunRecord.LOSS));
        figures.put(
                RunRecord.DROPPED,
                losses(result).values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum());
        for (Tree ofClass : items(result, "classes")) {
            Map<String, Double> own = ofTraffic(ofClass);
            own.remove("class");
            own.forEach((name, value) ->
                    figures.put("classes." + ofClass.get("class").whole() + "." + name, value));
        }
        List<Tree> events = items(result, "events");
        for (int index = 0; index < events.size(); index++) {
            collect("events." + index, events.get(index), figures);
        }
        return figures;
    }

    /** Those of a flow or a class. */
    static Map<String, Double> ofTraffic(Tree part) {
        Map<String, Double> own = numbers(part);
        own.put(
                RunRecord.DELIVERY,
                part.get("delivered").number() / part.get("generated").number());
        return own;
    }

    static Sheet ofNodes(Tree result) {
        Map<String, Map<String, Double>> nodes = new LinkedHashMap<>();
        items(result, "perNode").forEach(node -> nodes.put(node.get("node").text(), numbers(node)));
        return Sheet.of(nodes);
    }

    /** The observers' figures over time, as {@code OBSERVER.FIGURE}, with a row for each time that any has. */
    static Sheet ofSeries(Tree result) {
        SortedMap<Double, Map<String, Double>> byTime = new TreeMap<>();
        result.find("series")
                .ifPresent(series -> series.fields(observer -> observer.fields(Function.identity()))
                        .forEach((observer, figures) -> figures.forEach((figure, samples) -> {
                            for (Tree sample : samples.items(Function.identity())) {
                                byTime.computeIfAbsent(sample.get("atS").number(), time -> new LinkedHashMap<>())
                                        .put(
                                                observer + "." + figure,
                                                sample.get("value").number());
                            }
                        })));
        Map<String, Map<String, Double>> rows = new LinkedHashMap<>();
        byTime.forEach((time, figures) -> rows.put(Csv.number(time), figures));
        return Sheet.of(rows);
    }

    private static List<Tree> items(Tree result, String key) {
        return result.find(key).map(list -> list.items(Function.identity())).orElse(List.of());
    }

    private static Map<String, Double> numbers(Tree object) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        object.fields(Function.identity()).forEach((key, field) -> {
            if (!NOT_FIGURES.contains(key)) {
                collect(key, field, numbers);
            }
        });
        return numbers;
    }

    private static void collect(String name, Tree field, Map<String, Double> numbers) {
        if (field.value() instanceof Map) {
            field.fields(Function.identity()).forEach((key, inner) -> collect(name + "." + key, inner, numbers));
        } else if (field.value() instanceof Boolean flag) {
            numbers.put(name, flag ? 1.0 : 0.0);
        } else if (field.value() == null || field.value() instanceof Number) {
            numbers.put(name, field.number());
        }
    }
}
