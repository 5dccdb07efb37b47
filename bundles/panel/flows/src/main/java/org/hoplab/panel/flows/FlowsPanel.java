package org.hoplab.panel.flows;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.api.report.Panel;
import org.hoplab.api.report.PanelPlugin;
import org.hoplab.api.report.Results;
import org.osgi.service.component.annotations.Component;

@Component
public final class FlowsPanel implements PanelPlugin {
    private static final int MOST_FLOWS = 1000;

    /** The figures that have a column of their own, or that say nothing new. */
    private static final Pattern USUAL =
            Pattern.compile("generated|delivered|deliveryRatio|goodputKbps|delayMs\\..*|class");

    @Override
    public String name() {
        return "flows";
    }

    @Override
    public String summary() {
        return "The figures of each flow of a single run";
    }

    @Override
    public void write(Results results, Panel panel) {
        if (!results.isSingleRun()) {
            return;
        }
        Results.Run run = results.points().get(0).runs().get(0);
        List<Results.FlowFigures> flows = run.flows().stream().limit(MOST_FLOWS).toList();
        List<String> figures = Stream.concat(
                        Stream.of("delayMs.mean", "delayMs.p95", "goodputKbps"), furtherFigures(flows))
                .toList();
        panel.heading("Flows");
        panel.table(
                Stream.concat(
                                Stream.of("Flow", "From", "To", "Packets", "Delivered"),
                                figures.stream().map(results::labelOf))
                        .toList(),
                IntStream.range(0, flows.size())
                        .mapToObj(index -> row(index, flows.get(index), figures))
                        .toList());
        if (run.figure("unstable") > 0) {
            panel.paragraph("The run is unstable, so its length or the queues' limit sets these delays.");
        }
        if (run.flows().size() > MOST_FLOWS) {
            panel.paragraph("These are the first " + MOST_FLOWS + " flows; flows.csv has them all.");
        }
    }

    /** Those that only some kinds of traffic have, such as TCP's round trip. */
    private static Stream<String> furtherFigures(List<Results.FlowFigures> flows) {
        return flows.stream()
                .flatMap(flow -> flow.figures().entrySet().stream())
                .filter(figure -> Double.isFinite(figure.getValue()))
                .map(Map.Entry::getKey)
                .filter(USUAL.asMatchPredicate().negate())
                .distinct();
    }

    private static List<Object> row(int index, Results.FlowFigures flow, List<String> figures) {
        Function<String, Double> figure = name -> flow.figures().getOrDefault(name, Double.NaN);
        List<Object> row = new ArrayList<>(List.of(
                Integer.toString(index),
                flow.from(),
                flow.to(),
                figure.apply("generated").longValue(),
                percent(figure.apply("deliveryRatio"))));
        figures.stream().map(figure).forEach(row::add);
        return row;
    }

    /** Rounded down, so that 100% means every packet. */
    private static Object percent(double ratio) {
        return Double.isFinite(ratio)
                ? BigDecimal.valueOf(ratio).movePointRight(2).setScale(2, RoundingMode.DOWN) + "%"
                : ratio;
    }
}
