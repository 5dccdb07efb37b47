package org.hoplab.scenario.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoplab.api.InputFile;
import org.hoplab.api.InputFile.Column;
import org.hoplab.api.InputFile.Excerpt;
import org.hoplab.api.InputFile.Row;
import org.hoplab.api.Type;

/** The rows under a header in a file of separated values. */
final class CsvTable implements InputFile.Table {
    private static final Pattern TOTALS = Pattern.compile("(?i)(totals?|sum|average):?");

    private record Placed(int index, Title title) {}

    private final TextFile file;
    private final Header header;
    private final Map<Column, Placed> columns = new HashMap<>();
    private final Map<Column, Boolean> savedAsFloats = new HashMap<>();
    private final DecimalMarks marks;

    CsvTable(TextFile file, Header header, List<Column> wanted) {
        file.refuseLongLines();
        this.file = file;
        this.header = header;
        marks = new DecimalMarks(header.separator(), () -> tableRows().flatMap(row -> row.cells.stream()), file::warn);
        List<String> unknown = new ArrayList<>();
        for (int index = 0; index < header.cells().size(); index++) {
            Placed placed = new Placed(index, Title.of(header.cells().get(index)));
            Optional<Column> column =
                    wanted.stream().filter(placed.title()::names).findFirst();
            if (column.isPresent()) {
                place(column.get(), placed);
            } else if (!placed.title().text().isEmpty()) {
                unknown.add("'" + placed.title().text() + "'");
            }
        }
        file.leaveOut(
                unknown.size(),
                "column",
                "(" + unknown.stream().limit(10).collect(Collectors.joining(", ")) + "); known columns: "
                        + wanted.stream().map(each -> each.names().get(0)).collect(Collectors.joining(", ")));
    }

    private void place(Column column, Placed placed) {
        Placed earlier = columns.put(column, placed);
        if (earlier != null) {
            throw file.error(
                    header.span().line(),
                    "the columns '" + earlier.title().text() + "' and '"
                            + placed.title().text() + "' mean the same; remove one");
        }
    }

    @Override
    public Stream<Row> rows() {
        return tableRows().map(Row.class::cast);
    }

    private Stream<TableRow> tableRows() {
        Cursor cursor = new Cursor();
        return Stream.iterate(cursor.next(), Optional::isPresent, row -> cursor.next())
                .map(Optional::orElseThrow);
    }

    /** Reads one row ahead, since some faults show only in the last. */
    private final class Cursor {
        private final Iterator<CsvRecord> records = Header.records(file, header.span(), header.separator());
        private int line = header.span().line();
        private int widthBefore;
        private Optional<TableRow> ahead = read();

        Optional<TableRow> next() {
            Optional<TableRow> current = ahead;
            current.ifPresent(row -> {
                checkShape(row);
                ahead = read();
                if (ahead.isEmpty()) {
                    checkLast(row, widthBefore);
                }
                widthBefore = row.cells.size();
            });
            return current;
        }

        private Optional<TableRow> read() {
            try {
                while (records.hasNext()) {
                    CsvRecord record = records.next();
                    line = header.span().line() - 1 + (int) record.getStartingLineNumber();
                    List<String> cells = Header.cellsOf(record);
                    if (isData(cells)) {
                        return Optional.of(new TableRow(line, cells));
                    }
                }
                return Optional.empty();
            } catch (CsvParseException e) {
                throw file.error(line + 1, "a quote is misplaced or not closed, or the row has far too many cells");
            }
        }
    }

    /** Not a comment, an empty row or the header again. */
    private boolean isData(List<String> cells) {
        String first = cells.get(0);
        boolean alone = cells.stream().skip(1).allMatch(String::isEmpty);
        boolean comment = first.startsWith("# ") || first.equals("#") || (alone && first.startsWith("#"));
        return !comment && !(alone && first.isEmpty()) && !cells.equals(header.cells());
    }

    private void checkShape(TableRow row) {
        int width = header.cells().size();
        if (row.cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
            throw file.error(
                    row.line(),
                    row.cells.size() + " cells, but the header has " + width
                            + (header.separator() == ',' ? "; is there a decimal comma outside quotes?" : ""));
        }
        for (Placed column : columns.values()) {
            String cell = column.index() < row.cells.size() ? row.cells.get(column.index()) : "";
            // Between two stray quotes stand whole rows, and so separators.
            if (cell.contains("\n") && cell.indexOf(header.separator()) >= 0) {
                throw file.error(
                        row.line(),
                        "a quote is not closed, or the cell under '"
                                + column.title().text() + "' has a line break; remove that");
            }
        }
    }

    private void checkLast(TableRow last, int widthBefore) {
        if (TOTALS.matcher(last.cells.get(0)).matches()) {
            throw file.error(
                    last.line(),
                    "this looks like a spreadsheet's row of totals; remove it or, if it is data, move it up");
        }
        // An open quote takes in all the rows after it.
        if (last.cells.get(last.cells.size() - 1).contains("\n")
                && file.text()
                                        .chars()
                                        .skip(header.span().start())
                                        .filter(c -> c == '"')
                                        .count()
                                % 2
                        == 1) {
            throw file.error(last.line(), "a quote is not closed");
        }
        if (last.cells.size() < Math.min(widthBefore, header.cells().size())
                && !file.text().endsWith("\n")) {
            throw file.error(last.line(), "the last row is short and has no line end; is the file cut off?");
        }
    }

    /** Not if the other end of a link has names such as 1.0 and 1.1, which are meant as typed. */
    private boolean isSavedAsFloats(Column column) {
        return savedAsFloats.computeIfAbsent(column, key -> {
            boolean floats = textsOf(column).allMatch(NodeNames::isWholeAsFloat)
                    && Stream.of(Column.SOURCE, Column.TARGET)
                            .allMatch(end -> textsOf(end).allMatch(NodeNames::isWholeAsFloat)
                                    || textsOf(end).noneMatch(text -> text.contains(".")));
            if (floats) {
                file.warn("every " + column.names().get(0) + " is a whole number with '.0', so 38.0 is read as 38");
            }
            return floats;
        });
    }

    private Stream<String> textsOf(Column column) {
        return tableRows().filter(row -> row.has(column)).map(row -> row.text(column));
    }

    /** A spreadsheet keeps the break where a name was wrapped in its cell. */
    private static String oneLine(String cell) {
        return cell.contains("\n") ? cell.lines().map(String::strip).collect(Collectors.joining(" ")) : cell;
    }

    private final class TableRow extends CellRow {
        private final List<String> cells;

        TableRow(int line, List<String> cells) {
            super(file, line);
            this.cells = cells;
        }

        @Override
        Optional<Cell> cell(Column column) {
            return Optional.ofNullable(columns.get(column))
                    .filter(placed -> placed.index() < cells.size()
                            && !cells.get(placed.index()).isEmpty())
                    .map(placed -> new Cell(placed.title(), new Excerpt(oneLine(cells.get(placed.index())), line())));
        }

        @Override
        String plainNumber(String text, Type<?> type) {
            return marks.plain(text, type);
        }

        @Override
        public String name(Column column) {
            String text = NodeNames.composed(text(column));
            return isSavedAsFloats(column) ? NodeNames.withoutFraction(text) : text;
        }
    }
}
