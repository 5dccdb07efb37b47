package org.hoplab.experiment.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hoplab.experiment.format.Json;
import org.hoplab.experiment.format.Tree;

/**
 * A small table within a run's record: its nodes, or its times.
 *
 * @param rows the name of each: a node's, or a time in seconds
 * @param columns each figure's value in every row, NaN where it has none
 */
public record Sheet(List<String> rows, Map<String, List<Double>> columns) {
    static final Sheet EMPTY = new Sheet(List.of(), Map.of());

    /** From the figures of each row, by its name. */
    static Sheet of(Map<String, Map<String, Double>> rows) {
        Map<String, List<Double>> columns = new LinkedHashMap<>();
        rows.values().stream()
                .flatMap(row -> row.keySet().stream())
                .distinct()
                .forEach(name -> columns.put(
                        name,
                        rows.values().stream()
                                .map(row -> row.getOrDefault(name, Double.NaN))
                                .toList()));
        return new Sheet(List.copyOf(rows.keySet()), columns);
    }

    /** NaN if there is no such figure. */
    public double get(int row, String figure) {
        List<Double> column = columns.get(figure);
        return column == null ? Double.NaN : column.get(row);
    }

    Object document() {
        return Json.object("rows", rows, "columns", columns);
    }

    static Sheet parse(Tree json) {
        Sheet sheet = new Sheet(
                json.get("rows").items(Tree::text), json.get("columns").fields(column -> column.items(Tree::number)));
        if (sheet.columns.values().stream().anyMatch(column -> column.size() != sheet.rows.size())) {
            throw new Tree.Malformed("a column is cut short");
        }
        return sheet;
    }
}
