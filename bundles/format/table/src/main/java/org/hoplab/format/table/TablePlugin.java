package org.hoplab.format.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoplab.api.InputFile;
import org.hoplab.api.InputFile.Column;
import org.hoplab.api.format.FormatPlugin;
import org.hoplab.api.format.NetworkBuilder;
import org.hoplab.api.format.Reading;
import org.hoplab.api.format.Reading.Fit;
import org.osgi.service.component.annotations.Component;

@Component
public final class TablePlugin implements FormatPlugin {
    private static final Column ID = Column.named("id", "node", "node_id");
    private static final Column NAME = Column.named("name", "node_name", "hostname", "label");

    @Override
    public String name() {
        return "table";
    }

    @Override
    public String summary() {
        return "A table of links, with the header source,target; or of positions, with id,x,y or id,lat,lon";
    }

    @Override
    public Optional<Reading> recognise(InputFile file) {
        // Seeking a header among the lines of JSON or XML takes a while.
        if (file.text().stripLeading().startsWith("<")
                || file.text().stripLeading().startsWith("{")) {
            return Optional.empty();
        }
        if (file.hasColumns(Column.SOURCE, Column.TARGET)) {
            return Optional.of(
                    Reading.ofNetwork("link table", Fit.LIKELY, (network, settings) -> readLinks(file, network)));
        }
        return Stream.of(ID, NAME)
                .flatMap(id ->
                        Stream.of(List.of(id, Column.X, Column.Y), List.of(id, Column.LATITUDE, Column.LONGITUDE)))
                .filter(columns -> file.hasColumns(columns.toArray(Column[]::new)))
                .findFirst()
                .map(columns -> Reading.ofNetwork(
                        "position table", Fit.LIKELY, (network, settings) -> readPositions(file, columns, network)));
    }

    private static void readLinks(InputFile file, NetworkBuilder network) {
        file.table(List.of(Column.SOURCE, Column.TARGET), network.linkColumns())
                .orElseThrow()
                .rows()
                .forEach(row -> network.link(row.name(Column.SOURCE), row.name(Column.TARGET), row.line())
                        .attributes(row));
    }

    /** {@code columns} start with the nodes' names. */
    private static void readPositions(InputFile file, List<Column> columns, NetworkBuilder network) {
        file.table(columns, network.nodeColumns()).orElseThrow().rows().forEach(row -> {
            if (!row.has(columns.get(1)) && !row.has(columns.get(2))) {
                network.leaveOut("position", "with empty cells; the node is kept without one");
            }
            network.node(row.name(columns.get(0)), row.line()).attributes(row);
        });
    }
}
