package org.hoplab.scenario.text;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoplab.api.InputException;
import org.hoplab.api.InputFile;
import org.hoplab.api.InputFile.Column;
import org.hoplab.api.InputFile.Excerpt;
import org.hoplab.api.Type;
import org.hoplab.api.world.Topology;

/** Reads names and quantities from a row's cells, wherever they are kept. */
abstract class CellRow implements InputFile.Row {
    /** A whole number as a program saves it that took it for a float. */
    static final Pattern WHOLE_AS_FLOAT = Pattern.compile("(0|[1-9]\\d*)[.,]0+");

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
        OptionalInt exact = topology.idOf(text);
        return (exact.isPresent() ? exact : topology.idOf(withoutFraction(text)))
                .orElseThrow(() -> file.error(line, Spelling.unknown("node", text, topology.names())));
    }

    static String withoutFraction(String name) {
        Matcher whole = WHOLE_AS_FLOAT.matcher(name);
        return whole.matches() ? whole.group(1) : name;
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
