package org.hoplab.topology.file;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.hoplab.api.InputFile;
import org.hoplab.api.InputFile.Column;
import org.hoplab.api.InputFile.Row;
import org.hoplab.api.Settings;

/** Reads a table of links or of positions. */
final class Tables {
    private static final Column ID = Column.named("id", "node", "node_id");
    private static final Column NAME = Column.named("name", "node_name", "hostname", "label");

    private Tables() {}

    static Optional<Format> recognise(InputFile file) {
        if (file.hasColumns(Column.SOURCE, Column.TARGET)) {
            return Optional.of(new Format("link table", Tables::readLinks));
        }
        for (Column id : List.of(ID, NAME)) {
            if (file.hasColumns(id, Places.X, Places.Y)) {
                return Optional.of(positions(List.of(id, Places.X, Places.Y), draft -> draft.places()::noteMetres));
            }
            if (file.hasColumns(id, Places.LATITUDE, Places.LONGITUDE)) {
                return Optional.of(positions(
                        List.of(id, Places.LATITUDE, Places.LONGITUDE), draft -> draft.places()::noteDegrees));
            }
        }
        return Optional.empty();
    }

    private static void readLinks(Draft draft, Settings settings) {
        InputFile file = draft.file();
        InputFile.Table table = file.table(List.of(Column.SOURCE, Column.TARGET), Attributes.COLUMNS)
                .orElseThrow();
        Attributes attributes = new Attributes(file, settings);
        table.rows().forEach(row -> {
            Quality quality = attributes.qualityOf(row);
            draft.direction(row.name(Column.SOURCE), row.name(Column.TARGET), row.line())
                    .ifPresent(direction -> {
                        if (!draft.qualityOf(direction).orElse(quality).equals(quality)) {
                            throw file.error(
                                    row.line(),
                                    "the link from '" + row.text(Column.SOURCE) + "' to '" + row.text(Column.TARGET)
                                            + "' has other values at line "
                                            + firstLike(row, table, List.of(Column.SOURCE, Column.TARGET)));
                        }
                        if (draft.qualityOf(direction).isPresent()) {
                            draft.leaveOut("row", "with the same link and values as an earlier one");
                        } else {
                            draft.addOneWay(direction, quality);
                        }
                    });
        });
        attributes.report();
        if (!settings.get(Options.DIRECTED)) {
            draft.mirror();
        }
    }

    /** {@code columns} start with the nodes' names. */
    private static Format positions(List<Column> columns, Function<Draft, BiConsumer<Integer, Row>> place) {
        return new Format("position table", (draft, settings) -> {
            InputFile.Table table = draft.file().table(columns, List.of()).orElseThrow();
            table.rows().forEach(row -> {
                String name = row.name(columns.get(0));
                if (draft.has(name)) {
                    throw draft.file()
                            .error(
                                    row.line(),
                                    "node '" + name + "' is already at line "
                                            + firstLike(row, table, columns.subList(0, 1)));
                }
                place.apply(draft).accept(draft.node(name, row.line()), row);
            });
        });
    }

    /** The line of the first row that has the same names in these columns. */
    private static int firstLike(Row row, InputFile.Table table, List<Column> columns) {
        return table.rows()
                .filter(other ->
                        columns.stream().allMatch(column -> other.name(column).equals(row.name(column))))
                .findFirst()
                .orElseThrow()
                .line();
    }
}
