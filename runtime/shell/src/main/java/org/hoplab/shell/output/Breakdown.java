package org.hoplab.shell.output;

import static org.hoplab.experiment.format.Digits.count;
import static org.hoplab.experiment.format.Digits.figure;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.engine.Result;
import org.hoplab.experiment.format.Digits;

/** The tables under a {@link Summary}. One that would add nothing to it is empty. */
final class Breakdown {
    private static final int FLOWS_SHOWN = 8;

    private Breakdown() {}

    static String byClass(Result result) {
        if (result.classes().size() < 2) {
            return "";
        }
        Stream<List<String>> rows = result.classes().entrySet().stream().map(entry -> {
            Result.Traffic tier = entry.getValue();
            return row(
                    List.of(entry.getKey().toString()),
                    tier.generated(),
                    tier.delivered(),
                    tier.goodputKbps(),
                    tier.delayMs());
        });
        return table("lrrrr", List.of("Class", "Packets", "Delivered", "kbit/s", "Delay ms"), rows);
    }

    static String byNode(Result result) {
        List<Result.NodeResult> nodes = result.perNode();
        List<Map<String, Double>> observed = IntStream.range(0, nodes.size())
                .mapToObj(id -> furtherFigures(result, id))
                .toList();
        List<String> names = observed.stream()
                .flatMap(figures -> figures.keySet().stream())
                .distinct()
                .toList();
        Stream<List<String>> rows = IntStream.range(0, nodes.size()).mapToObj(index -> {
            Result.NodeResult node = nodes.get(index);
            return Stream.concat(
                            Stream.of(
                                    node.node(),
                                    count(node.forwarded()),
                                    count(node.dropped()),
                                    figure(node.airtimeSeconds())),
                            names.stream()
                                    .map(name -> observed(observed.get(index).getOrDefault(name, Double.NaN))))
                    .toList();
        });
        return table(
                "lrrr" + "r".repeat(names.size()),
                Stream.concat(Stream.of("Node", "Forwarded", "Dropped", "Airtime s"), names.stream())
                        .toList(),
                rows);
    }

    private static Map<String, Double> furtherFigures(Result result, int id) {
        Map<String, Double> figures = new LinkedHashMap<>();
        result.energy().map(energy -> energy.nodes().get(id)).ifPresent(own -> {
            figures.put("Joules", own.joules());
            own.diedS().ifPresent(seconds -> figures.put("Died at s", seconds));
        });
        result.perNode()
                .get(id)
                .observed()
                .forEach((observer, own) -> own.forEach((name, value) -> figures.put(observer + "." + name, value)));
        return figures;
    }

    /** An observer's figure, which may be a count. */
    static String observed(double value) {
        return Double.isFinite(value) && value == Math.rint(value) ? count((long) value) : figure(value);
    }

    /** The flows that asked for a bandwidth, or of a few flows all that have an estimate. */
    static String ofAdmission(List<Result.FlowResult> flows) {
        List<Result.FlowResult> asking = flows.stream()
                .filter(flow -> flow.admission().requestedKbps().isPresent()
                        || (flows.size() <= FLOWS_SHOWN
                                && flow.admission().estimateKbps().isPresent()))
                .toList();
        if (asking.isEmpty()) {
            return "";
        }
        String table = table(
                "llrrl",
                List.of("From", "To", "Asked kbit/s", "Estimate kbit/s", "Admitted"),
                asking.stream().limit(FLOWS_SHOWN).map(Breakdown::admissionRow));
        return asking.size() > FLOWS_SHOWN
                ? table + "\nThe first " + FLOWS_SHOWN + " of " + asking.size() + " requests; --json has them all."
                : table;
    }

    private static List<String> admissionRow(Result.FlowResult flow) {
        Result.Admitted admission = flow.admission();
        return List.of(
                flow.from(),
                flow.to(),
                figure(admission.requestedKbps().orElse(Double.NaN)),
                figure(admission.estimateKbps().orElse(Double.NaN)),
                admission.answer().map(admitted -> admitted ? "yes" : "no").orElse("not yet"));
    }

    /** All of a few flows; of many, those that fare worst. */
    static String byFlow(List<Result.FlowResult> flows) {
        if (flows.size() < 2) {
            return "";
        }
        boolean many = flows.size() > FLOWS_SHOWN + 2;
        Comparator<Result.FlowResult> worstFirst = Comparator.<Result.FlowResult>comparingDouble(
                        flow -> flow.generated() == 0 ? 1 : (double) flow.delivered() / (double) flow.generated())
                .thenComparingDouble(
                        flow -> -flow.delayMs().map(Result.Delay::mean).orElse(0.0));
        List<Result.FlowResult> shown =
                many ? flows.stream().sorted(worstFirst).limit(FLOWS_SHOWN).toList() : flows;
        String table = table(
                "llrrrr",
                List.of("From", "To", "Packets", "Delivered", "kbit/s", "Delay ms"),
                shown.stream()
                        .map(flow -> row(
                                List.of(flow.from(), flow.to()),
                                flow.generated(),
                                flow.delivered(),
                                flow.goodputKbps(),
                                flow.delayMs())));
        return many
                ? table + "\nThe worst " + FLOWS_SHOWN + " of " + flows.size() + " flows; --json has them all."
                : table;
    }

    /** The figures of a part of the traffic, after the cells that name it. */
    private static List<String> row(
            List<String> names,
            long generated,
            long delivered,
            OptionalDouble goodputKbps,
            Optional<Result.Delay> delayMs) {
        Stream<String> figures = Stream.of(
                count(generated),
                share(delivered, generated),
                figure(goodputKbps.orElse(Double.NaN)),
                figure(delayMs.map(Result.Delay::mean).orElse(Double.NaN)));
        return Stream.concat(names.stream(), figures).toList();
    }

    private static String table(String alignment, List<String> header, Stream<List<String>> rows) {
        return Columns.of(alignment, Stream.concat(Stream.of(header), rows).toList());
    }

    static String share(long part, long whole) {
        return Digits.percent((double) part / (double) whole);
    }
}
