package org.hoplab.scenario.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hoplab.api.InputFile;
import org.hoplab.api.InputFile.Column;
import org.hoplab.api.InputFile.Excerpt;
import org.hoplab.api.Type;

/** The attributes of an object in JSON, XML or the like, as a row. */
final class NamedValues extends CellRow {
    private final List<Cell> cells = new ArrayList<>();

    NamedValues(InputFile file, int line, Map<String, Excerpt> values) {
        super(file, line);
        values.forEach((name, value) -> {
            if (!value.text().isEmpty()) {
                cells.add(new Cell(Title.of(name), value));
            }
        });
    }

    /** An object may well have two of a column's names; the earlier name counts. */
    @Override
    Optional<Cell> cell(Column column) {
        for (String name : column.names()) {
            String simplified = Title.simplified(name);
            for (Cell cell : cells) {
                if (cell.title().name().equals(simplified)) {
                    return Optional.of(cell);
                }
            }
        }
        return Optional.empty();
    }

    @Override
    String plainNumber(String text, Type<?> type) {
        return text;
    }

    @Override
    public String name(Column column) {
        return NodeNames.composed(text(column));
    }
}
