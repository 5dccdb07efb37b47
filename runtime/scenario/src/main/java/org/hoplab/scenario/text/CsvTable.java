package org.hoplab.scenario.text;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoplab.api.InputException;
import org.hoplab.api.InputFile;
import org.hoplab.api.InputFile.Column;
import org.hoplab.api.InputFile.Row;
import org.hoplab.api.Type;
import org.hoplab.api.world.Topology;

/** Finds the header in a file of separated values, and gives the rows under it. */
final class CsvTable {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final int HEADER_SEARCH_ROWS = 30;
    private static final Pattern UNIT_IN_TITLE = Pattern.compile("(.*?)\\s*[(\\[](.*)[)\\]]");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d*,\\d+[^,.]*");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}([,.])\\d{3}(\\D.*)?");

    /** Thousands marked with one character and decimals with another, which leaves no doubt. */
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([,. '])\\d{3}(?:\\1\\d{3}){0,4}(?!\\1)[,.]\\d+[^,. ]*");

    private record Title(int index, String text, String unit) {}

    private final InputFile file;
    private final char separator;
    private final Map<Column, Title> titles;
    private final int width;

    private CsvTable(InputFile file, char separator, Map<Column, Title> titles, int width) {
        this.file = file;
        this.separator = separator;
        this.titles = titles;
        this.width = width;
    }

    static Optional<List<Row>> read(
            InputFile file, List<Column> required, List<Column> optional, Consumer<String> warnings) {
        List<Column> wanted =
                Stream.concat(required.stream(), optional.stream()).toList();
        for (char separator : SEPARATORS) {
            Iterator<CsvRecord> records = CsvReader.builder()
                    .fieldSeparator(separator)
                    .commentStrategy(CommentStrategy.NONE)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .trimWhitespacesAroundQuotes(true)
                    .ofCsvRecord(file.text())
                    .iterator();
            Optional<CsvRecord> header = findHeader(records, required);
            if (header.isPresent()) {
                CsvTable table = new CsvTable(
                        file,
                        separator,
                        titles(file, header.get(), wanted, warnings),
                        header.get().getFieldCount());
                return Optional.of(table.rows(records, header.get()));
            }
        }
        return Optional.empty();
    }

    private static Optional<CsvRecord> findHeader(Iterator<CsvRecord> records, List<Column> required) {
        try {
            for (int row = 0; row < HEADER_SEARCH_ROWS && records.hasNext(); row++) {
                CsvRecord candidate = records.next();
                if (required.stream()
                        .allMatch(column -> candidate.getFields().stream().anyMatch(cell -> names(column, cell)))) {
                    return Optional.of(candidate);
                }
            }
            return Optional.empty();
        } catch (CsvParseException e) {
            return Optional.empty();
        }
    }

    private static boolean names(Column column, String cell) {
        Matcher withUnit = UNIT_IN_TITLE.matcher(clean(cell));
        String title = simplified(withUnit.matches() ? withUnit.group(1) : cell);
        return column.names().stream().anyMatch(name -> simplified(name).equals(title));
    }

    private static String simplified(String title) {
        return clean(title).toLowerCase(Locale.ROOT).replaceAll("[-_ #]", "");
    }

    private static String clean(String cell) {
        return cell.replace('\u00a0', ' ').replace("\u200b", "").strip();
    }

    private static Map<Column, Title> titles(
            InputFile file, CsvRecord header, List<Column> wanted, Consumer<String> warnings) {
        Map<Column, Title> titles = new HashMap<>();
        for (int index = 0; index < header.getFieldCount(); index++) {
            String cell = clean(header.getField(index));
            Optional<Column> column =
                    wanted.stream().filter(each -> names(each, cell)).findFirst();
            if (column.isPresent()) {
                Matcher withUnit = UNIT_IN_TITLE.matcher(cell);
                Title earlier =
                        titles.put(column.get(), new Title(index, cell, withUnit.matches() ? withUnit.group(2) : ""));
                if (earlier != null) {
                    throw file.error(
                            lineOf(header),
                            "the columns '" + earlier.text() + "' and '" + cell + "' mean the same; remove one");
                }
            } else if (!cell.isEmpty()) {
                warnings.accept(file.name() + ":" + lineOf(header) + ": the column '" + cell
                        + "' is ignored; known columns: "
                        + wanted.stream().map(each -> each.names().get(0)).collect(Collectors.joining(", ")));
            }
        }
        return titles;
    }

    private static int lineOf(CsvRecord record) {
        return (int) record.getStartingLineNumber();
    }

    private List<Row> rows(Iterator<CsvRecord> records, CsvRecord header) {
        List<Row> rows = new ArrayList<>();
        List<String> headerCells =
                header.getFields().stream().map(CsvTable::clean).toList();
        int line = lineOf(header);
        try {
            while (records.hasNext()) {
                CsvRecord record = records.next();
                line = lineOf(record);
                List<String> cells =
                        record.getFields().stream().map(CsvTable::clean).toList();
                boolean comment = cells.get(0).startsWith("# ") || cells.get(0).equals("#");
                if (!comment && !cells.equals(headerCells) && !cells.stream().allMatch(String::isEmpty)) {
                    checkShape(line, cells);
                    rows.add(new TableRow(line, cells));
                }
            }
        } catch (CsvParseException e) {
            throw file.error(line + 1, "a quote is misplaced or not closed");
        }
        if (!rows.isEmpty()
                && rows.get(rows.size() - 1) instanceof TableRow last
                && last.cells.get(0).matches("(?i)(totals?|sum|average):?")) {
            throw file.error(
                    last.line,
                    "this looks like a spreadsheet's row of totals; remove it or, if it is data, move it up");
        }
        return rows;
    }

    private void checkShape(int line, List<String> cells) {
        if (cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
            throw file.error(
                    line,
                    cells.size() + " cells, but the header has " + width
                            + (separator == ',' ? "; is there a decimal comma outside quotes?" : ""));
        }
        for (Title title : titles.values()) {
            if (title.index() < cells.size() && cells.get(title.index()).contains("\n")) {
                throw file.error(line, "a quote is not closed");
            }
        }
    }

    /** Makes a decimal comma a point, and refuses a number that could as well have a thousands separator. */
    private String withDecimalPoint(String cell) {
        Matcher grouped = GROUPED.matcher(cell);
        if (grouped.matches()) {
            return cell.replace(grouped.group(1), "").replace(',', '.');
        }
        Matcher thousands = MAYBE_THOUSANDS.matcher(cell);
        if (thousands.matches() && thousands.group(1).equals(",") && separator != ';') {
            throw new InputException("'" + cell
                    + "' could have a decimal comma or a thousands separator; write it with a point, or with neither");
        }
        return DECIMAL_COMMA.matcher(cell).matches() ? cell.replace(',', '.') : cell;
    }

    private final class TableRow implements Row {
        private final int line;
        private final List<String> cells;

        TableRow(int line, List<String> cells) {
            this.line = line;
            this.cells = cells;
        }

        @Override
        public int line() {
            return line;
        }

        @Override
        public boolean has(Column column) {
            Title title = titles.get(column);
            return title != null
                    && title.index() < cells.size()
                    && !cells.get(title.index()).isEmpty();
        }

        @Override
        public String text(Column column) {
            if (!has(column)) {
                throw file.error(line, column.names().get(0) + " is missing");
            }
            return cells.get(requireNonNull(titles.get(column)).index());
        }

        @Override
        public int node(Column column, Topology topology) {
            return topology.idOf(text(column))
                    .orElseThrow(() -> file.error(line, Spelling.unknown("node", text(column), topology.names())));
        }

        @Override
        public <T> T get(Column column, Type<T> type, String unit) {
            String cell = text(column);
            Title title = requireNonNull(titles.get(column));
            try {
                return Quantities.parse(
                        withDecimalPoint(cell), type, title.unit().isEmpty() ? unit : title.unit());
            } catch (InputException e) {
                throw file.error(line, title.text() + ": " + e.getMessage());
            }
        }
    }
}
