package org.hoplab.report;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hoplab.api.report.Mean;
import org.hoplab.api.report.Panel;
import org.hoplab.api.report.PanelPlugin;
import org.hoplab.api.report.Plot;
import org.hoplab.api.report.Plotter;
import org.hoplab.api.report.Results;
import org.hoplab.experiment.format.Digits;
import org.hoplab.experiment.stats.Estimate;
import org.jspecify.annotations.Nullable;

/** Puts what a panel writes on a page. */
record PanelWriter(Page page, Extensions extensions) implements Panel {
    private static final Plotter.Layout LAYOUT = new Plotter.Layout(420, 270, 10, false);
    private static final String SVG = "svg";

    /** A panel that breaks is named in its place, and the rest of the report is as ever. */
    void addAll(Results results) {
        for (PanelPlugin plugin : extensions.panels()) {
            Page draft = page.draft();
            try {
                plugin.write(results, new PanelWriter(draft, extensions));
                page.add(draft);
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                String failure = "panel/" + plugin.name() + " failed: " + e;
                page.warning(failure);
                extensions.warnings().accept(failure);
            }
        }
    }

    @Override
    public void heading(String text) {
        page.heading(text);
    }

    @Override
    public void paragraph(String text) {
        page.paragraph(text);
    }

    @Override
    public void table(List<String> header, List<? extends List<?>> rows) {
        List<List<String>> cells = new ArrayList<>(List.of(header));
        for (List<?> row : rows) {
            if (row.size() != header.size()) {
                throw new IllegalArgumentException(
                        "a row has " + row.size() + " cells, and the header " + header.size());
            }
            cells.add(row.stream().map(PanelWriter::text).toList());
        }
        page.table(
                IntStream.range(0, header.size())
                        .mapToObj(column -> rows.stream().allMatch(row -> isFigure(row.get(column))) ? "r" : "l")
                        .collect(Collectors.joining()),
                cells);
    }

    private static boolean isFigure(@Nullable Object cell) {
        return cell instanceof Number
                || cell instanceof Mean
                || String.valueOf(cell).matches("[\\d.]+%");
    }

    private static String text(@Nullable Object cell) {
        if (cell instanceof Mean mean) {
            return Double.isFinite(mean.halfWidth())
                    ? new Estimate(2, mean.value(), mean.halfWidth()).text()
                    : text(mean.value());
        }
        if (cell instanceof Number number) {
            return number.doubleValue() == number.longValue()
                    ? Digits.count(number.longValue())
                    : Digits.figure(number.doubleValue());
        }
        return String.valueOf(cell);
    }

    @Override
    public void plot(Plot plot) {
        byte[] svg = extensions.plotter(SVG).draw(plot, LAYOUT, SVG, extensions.warnings());
        page.picture(plot.title().isEmpty() ? plot.y().label() : plot.title(), new String(svg, StandardCharsets.UTF_8));
    }
}
