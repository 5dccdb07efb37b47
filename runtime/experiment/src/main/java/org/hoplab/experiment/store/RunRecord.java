package org.hoplab.experiment.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoplab.engine.Result;
import org.hoplab.engine.ResultDocument;
import org.hoplab.engine.Stability;
import org.hoplab.experiment.format.Json;
import org.hoplab.experiment.format.Tree;

/**
 * What is kept of one run of a sweep. An undefined figure is NaN.
 *
 * @param figures the numbers of {@code run --json} by their dotted names, but for the losses by cause
 * @param error why it failed; empty if it did not
 */
public record RunRecord(
        int run,
        String fingerprint,
        Stability stability,
        Map<String, Double> figures,
        Map<String, Double> losses,
        List<FlowRecord> flows,
        String error) {
    public static final String GENERATED = "packets.generated";
    public static final String DROPPED = "packets.droppedTotal";
    public static final String LOSS = "packets.dropped.";
    public static final String DELIVERY = "deliveryRatio";
    public static final String DELAY = "delayMs.mean";
    public static final String GOODPUT = "goodputKbps";
    public static final String UNSTABLE = "unstable";

    private static final String CLASSES = "classes";
    private static final Pattern FLOW_FIGURE = Pattern.compile("flows\\.(\\d{1,9})\\.(.*)");
    private static final Set<String> NOT_FIGURES = Set.of("version", "seed", "provenance");

    public record FlowRecord(String from, String to, Map<String, Double> figures) {}

    public static RunRecord of(int run, Result result) {
        return of(run, new Tree(ResultDocument.of(result, Optional.empty())), result.stability());
    }

    /** From a result in the layout of {@code run --json}. */
    static RunRecord of(int run, Tree result, Stability stability) {
        Map<String, Double> losses = result.get("packets").get("dropped").fields(Tree::number);
        Map<String, Double> figures = new LinkedHashMap<>();
        double dropped =
                losses.values().stream().mapToDouble(Double::doubleValue).sum();
        numbers(result)
                .forEach((name, value) ->
                        figures.put(name.startsWith(LOSS) ? DROPPED : name, name.startsWith(LOSS) ? dropped : value));
        result.fields(Function.identity())
                .getOrDefault(CLASSES, new Tree(List.of()))
                .items(Function.identity())
                .forEach(ofClass -> {
                    String prefix = CLASSES + "." + ofClass.get("class").whole() + ".";
                    Map<String, Double> own = withDelivery(ofClass);
                    own.remove("class");
                    own.forEach((name, value) -> figures.put(prefix + name, value));
                });
        List<FlowRecord> flows = result.get("flows")
                .items(flow ->
                        new FlowRecord(flow.get("from").text(), flow.get("to").text(), withDelivery(flow)));
        return new RunRecord(run, result.get("fingerprint").text(), stability, figures, losses, flows, "");
    }

    /** The same run under its number in another sweep. */
    public RunRecord numbered(int number) {
        return new RunRecord(number, fingerprint, stability, figures, losses, flows, error);
    }

    public static RunRecord failure(int run, String error) {
        return new RunRecord(run, "", Stability.STABLE, Map.of(), Map.of(), List.of(), error);
    }

    /** Whether it is a figure that depends on the traffic or the plugins, so that only some runs may have it. */
    static boolean isOptional(String figure) {
        return figure.startsWith(CLASSES + ".") || figure.startsWith("protocol.");
    }

    /** The figures of a part of the traffic. */
    private static Map<String, Double> withDelivery(Tree part) {
        Map<String, Double> own = numbers(part);
        own.put(DELIVERY, part.get("delivered").number() / part.get("generated").number());
        return own;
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

    public boolean hasFailed() {
        return !error.isEmpty();
    }

    /** A figure, a cause of loss, or a flow's figure such as {@code flows.0.goodputKbps}; NaN if there is none. */
    public double figure(String name) {
        if (name.startsWith(LOSS) && !hasFailed()) {
            return losses.getOrDefault(name.substring(LOSS.length()), 0.0);
        }
        return find(name).orElse(Double.NaN);
    }

    /** Whether there is such a figure, defined or not. Any cause of loss is one, since plugins name their own. */
    public boolean has(String name) {
        return name.startsWith(LOSS) || find(name).isPresent();
    }

    private Optional<Double> find(String name) {
        Matcher ofFlow = FLOW_FIGURE.matcher(name);
        if (ofFlow.matches() && Integer.parseInt(ofFlow.group(1)) < flows.size()) {
            return Optional.ofNullable(
                    flows.get(Integer.parseInt(ofFlow.group(1))).figures().get(ofFlow.group(2)));
        }
        return Optional.ofNullable(figures.get(name));
    }

    /** One line, with its end. */
    public String json() {
        return Json.compact(Json.object(
                        "run", run,
                        "fingerprint", fingerprint,
                        "stability", Tree.word(stability),
                        "figures", figures,
                        "losses", losses,
                        "flows",
                                flows.stream()
                                        .map(flow -> Json.object(
                                                "from", flow.from(), "to", flow.to(), "figures", flow.figures()))
                                        .toList(),
                        "error", error))
                + "\n";
    }

    /** Empty unless the line is a whole record of one of so many runs. */
    public static Optional<RunRecord> parse(String line, int runs) {
        try {
            Tree json = Json.parse(line);
            long run = json.get("run").whole();
            return Optional.of(new RunRecord(
                            (int) run,
                            json.get("fingerprint").text(),
                            json.get("stability").constant(Stability.class),
                            json.get("figures").fields(Tree::number),
                            json.get("losses").fields(Tree::number),
                            json.get("flows")
                                    .items(flow -> new FlowRecord(
                                            flow.get("from").text(),
                                            flow.get("to").text(),
                                            flow.get("figures").fields(Tree::number))),
                            json.get("error").text()))
                    .filter(record -> run >= 0 && run < runs);
        } catch (Tree.Malformed e) {
            return Optional.empty();
        }
    }
}
