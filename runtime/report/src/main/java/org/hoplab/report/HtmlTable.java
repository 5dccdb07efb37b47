package org.hoplab.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hoplab.experiment.plan.Axis;
import org.hoplab.experiment.plan.Scale;

/** A table whose columns sort at a click on their heads. The first row is the header. */
record HtmlTable(List<List<String>> rows, BiFunction<Integer, Integer, String> style) {
    private static final Pattern LEADING_NUMBER = Pattern.compile("[+-]?\\d[\\d,]*(\\.\\d+)?(e[+-]?\\d+)?");

    String html() {
        List<Map<String, String>> ranks =
                IntStream.range(0, rows.get(0).size()).mapToObj(this::ranks).toList();
        StringBuilder html = new StringBuilder("<div class=\"table\"><table>\n<thead>");
        for (int row = 0; row < rows.size(); row++) {
            html.append("<tr>");
            for (int column = 0; column < ranks.size(); column++) {
                String text = rows.get(row).get(column);
                String tag = row == 0 ? "th" : "td";
                String look = style.apply(row, column);
                html.append("<" + tag)
                        .append(look.isEmpty() ? "" : " class=\"" + Page.escape(look) + "\"")
                        .append(
                                row == 0 || ranks.get(column).isEmpty()
                                        ? ""
                                        : " data-sort=\"" + ranks.get(column).get(text) + "\"")
                        .append(">" + Page.escape(text) + "</" + tag + ">");
            }
            html.append(row == 0 ? "</tr></thead><tbody>\n" : "</tr>\n");
        }
        return html.append("</tbody></table></div>\n").toString();
    }

    /** The page's script compares text, so the cells of a column with numbers get their ranks, and other cells none. */
    private Map<String, String> ranks(int column) {
        List<String> cells =
                rows.stream().skip(1).map(row -> row.get(column)).distinct().toList();
        Map<String, Double> numbers = new HashMap<>();
        cells.forEach(cell -> numbers.put(cell, leadingNumber(cell)));
        if (numbers.values().stream().noneMatch(Double::isFinite)) {
            return Map.of();
        }
        Axis asSwept = new Axis(
                "", cells.stream().map(cell -> new Axis.Level(cell, cell)).toList());
        Scale.of(asSwept)
                .filter(scale -> !scale.unit().isEmpty())
                .ifPresent(scale -> IntStream.range(0, cells.size())
                        .forEach(index ->
                                numbers.put(cells.get(index), scale.values().get(index))));
        Map<String, String> ranks = new HashMap<>();
        cells.stream()
                .sorted(Comparator.<String>comparingDouble(cell -> numbers.getOrDefault(cell, Double.NaN))
                        .thenComparing(String.CASE_INSENSITIVE_ORDER))
                .forEachOrdered(cell -> ranks.put(cell, String.format(Locale.ROOT, "%06d", ranks.size())));
        return ranks;
    }

    private static double leadingNumber(String cell) {
        Matcher number = LEADING_NUMBER.matcher(cell);
        return number.lookingAt() ? Double.parseDouble(number.group().replace(",", "")) : Double.NaN;
    }
}
