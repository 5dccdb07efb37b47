package org.hoplab.shell.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.api.Plugin;
import org.hoplab.api.routing.RoutingPlugin;
import org.hoplab.scenario.Catalog;
import org.hoplab.scenario.Kind;
import org.hoplab.scenario.ScenarioReader;
import org.hoplab.shell.output.ParameterRows;

/** The page of the manual that lists every parameter, in Markdown. */
public final class ParameterReference {
    /** Plugins of a kind that have at least this many parameters in common get them listed once. */
    private static final int WORTH_SHARING = 8;

    private final StringBuilder page = new StringBuilder();

    private ParameterReference() {}

    public static String of(Catalog catalog) {
        ParameterReference reference = new ParameterReference();
        reference.paragraph("# Parameters");
        reference.paragraph(
                "`hoplab schema --out DIR` generates this page from the installed plugins, and `hoplab describe NAME` shows one\n"
                        + "plugin's part. [Scenarios](scenarios.md) has the units and the other keys.");
        reference.table(
                List.of("Kind", "Plugins"),
                Stream.of(Kind.values())
                        .map(kind -> List.of(
                                kind.key(),
                                catalog.plugins(kind).stream()
                                        .map(plugin ->
                                                "[" + plugin.name() + "](#" + kind.key() + "-" + plugin.name() + ")")
                                        .collect(Collectors.joining(", "))))
                        .toList());
        reference.paragraph("## The scenario");
        reference.parameters(ParameterRows.of(ScenarioReader.PARAMETERS));
        Stream.of(Kind.values()).forEach(kind -> reference.kind(kind, catalog.plugins(kind)));
        return reference.page.toString().stripTrailing() + "\n";
    }

    private void kind(Kind kind, List<Plugin> plugins) {
        List<List<List<String>>> tables = plugins.stream()
                .map(plugin -> ParameterRows.of(plugin.parameters()))
                .toList();
        for (int index = 0; index < plugins.size(); index++) {
            Plugin plugin = plugins.get(index);
            paragraph("## " + kind.key() + " `" + plugin.name() + "`");
            paragraph(plugin.summary() + "."
                    + (plugin instanceof RoutingPlugin routing
                                    && !routing.defaultEstimators().isEmpty()
                            ? " Default estimator: " + String.join(", ", routing.defaultEstimators()) + "."
                            : ""));
            List<List<String>> own = new ArrayList<>(tables.get(index));
            // An earlier plugin's table stands in only if this one has every row of it.
            OptionalInt base = IntStream.range(0, index)
                    .filter(earlier ->
                            tables.get(earlier).size() >= WORTH_SHARING && own.containsAll(tables.get(earlier)))
                    .findFirst();
            base.ifPresent(earlier -> {
                String name = plugins.get(earlier).name();
                own.removeAll(tables.get(earlier));
                paragraph("The parameters of [" + name + "](#" + kind.key() + "-" + name + ")"
                        + (own.isEmpty() ? "." : ", and:"));
            });
            if (!own.isEmpty()) {
                parameters(own);
            } else if (base.isEmpty()) {
                paragraph("No parameters.");
            }
        }
    }

    private void parameters(List<List<String>> rows) {
        table(
                ParameterRows.HEADER,
                rows.stream()
                        .map(row -> Stream.concat(
                                        Stream.of("`" + row.get(0) + "`"),
                                        row.stream().skip(1))
                                .toList())
                        .toList());
    }

    private void table(List<String> header, List<List<String>> rows) {
        paragraph(line(header) + "\n|" + "---|".repeat(header.size())
                + rows.stream().map(row -> "\n" + line(row)).collect(Collectors.joining()));
    }

    private static String line(List<String> cells) {
        return cells.stream()
                .map(cell -> cell.replaceAll("[|*<]", "\\\\$0"))
                .collect(Collectors.joining(" | ", "| ", " |"));
    }

    private void paragraph(String text) {
        page.append(text).append("\n\n");
    }
}
