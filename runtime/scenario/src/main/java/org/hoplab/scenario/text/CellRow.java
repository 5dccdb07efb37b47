package org.hoplab.scenario.text;

import java.util.Optional;
import org.hoplab.api.InputException;
import org.hoplab.api.InputFile;
import org.hoplab.api.InputFile.Column;
import org.hoplab.api.InputFile.Excerpt;
import org.hoplab.api.Type;
import org.hoplab.api.world.Topology;

/** Reads names and quantities from a row's cells, wherever they are kept. */
abstract class CellRow implements InputFile.Row {
    record Cell(Title title, Excerpt content) {}

    private final InputFile file;
    private final int line;

    CellRow(InputFile file, int line) {
        this.file = file;
        this.line = line;
    }

    /** Empty if the cell is. */
    abstract Optional<Cell> cell(Column column);

    /** A cell's text with its number in the form that {@link Quantities} reads. */
    abstract String plainNumber(String text, Type<?> type);

    private Cell required(Column column) {
        return cell(column).orElseThrow(() -> file.error(line, column.names().get(0) + " is missing"));
    }

    @Override
    public int line() {
        return line;
    }

    @Override
    public boolean has(Column column) {
        return cell(column).isPresent();
    }

    @Override
    public String text(Column column) {
        return required(column).content().text();
    }

    @Override
    public int node(Column column, Topology topology) {
        String text = text(column);
        try {
            return NodeNames.idOf(text, topology);
        } catch (InputException e) {
            throw file.error(line, String.valueOf(e.getMessage()));
        }
    }

    @Override
    public <T> T get(Column column, Type<T> type, String unit) {
        Cell cell = required(column);
        Title title = cell.title();
        try {
            return Quantities.parse(
                    plainNumber(cell.content().text(), type), type, title.unit().isEmpty() ? unit : title.unit());
        } catch (InputException e) {
            throw file.error(cell.content().line(), title.text() + ": " + e.getMessage());
        }
    }
}
