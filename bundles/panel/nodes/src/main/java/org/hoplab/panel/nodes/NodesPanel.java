package org.hoplab.panel.nodes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hoplab.api.report.Mean;
import org.hoplab.api.report.Panel;
import org.hoplab.api.report.PanelPlugin;
import org.hoplab.api.report.Results;
import org.osgi.service.component.annotations.Component;

@Component
public final class NodesPanel implements PanelPlugin {
    private static final int MOST_ROWS = 2000;

    private record Row(Map<String, String> point, String node, Map<String, Mean> figures) {
        List<Object> cells(List<String> columns) {
            List<Object> cells = new ArrayList<>(point.values());
            cells.add(node);
            columns.forEach(figure -> cells.add(figures.getOrDefault(figure, Mean.of(Double.NaN))));
            return cells;
        }
    }

    @Override
    public String name() {
        return "nodes";
    }

    @Override
    public String summary() {
        return "The figures of each node, if the runs were made with --nodes";
    }

    @Override
    public void write(Results results, Panel panel) {
        List<Row> rows = results.points().stream()
                .flatMap(point -> point.nodes().entrySet().stream()
                        .map(node -> new Row(point.values(), node.getKey(), node.getValue())))
                .limit(MOST_ROWS + 1)
                .toList();
        if (rows.isEmpty()) {
            return;
        }
        List<String> figures = rows.stream()
                .flatMap(row -> row.figures().entrySet().stream())
                .filter(figure -> Double.isFinite(figure.getValue().value()))
                .map(Map.Entry::getKey)
                .distinct()
                .toList();
        List<String> header = new ArrayList<>(rows.get(0).point().keySet());
        header.add("Node");
        figures.forEach(figure -> header.add(results.labelOf(figure)));
        panel.heading("Nodes");
        panel.table(
                header,
                rows.stream().limit(MOST_ROWS).map(row -> row.cells(figures)).toList());
        if (rows.size() > MOST_ROWS) {
            panel.paragraph("These are the first " + MOST_ROWS + " rows; nodes.csv has every node of every run.");
        }
    }
}
