package org.hoplab.scenario.text;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.hoplab.api.InputFile.Column;

/** The line of a table that names its columns. What stands above it, such as a title, need not be CSV at all. */
record Header(TextFile.Span span, char separator, List<String> cells) {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final int SEARCHED_LINES = 200;
    private static final int LONGEST = 100_000;

    /** The first line that names all of the columns. */
    static Optional<Header> find(TextFile file, List<Column> columns) {
        return file.spans()
                .limit(SEARCHED_LINES)
                .filter(span -> span.end() - span.start() <= LONGEST)
                .flatMap(span -> SEPARATORS.stream().flatMap(separator -> at(file, span, separator).stream()))
                .filter(header -> header.names(columns))
                .findFirst();
    }

    private static Optional<Header> at(TextFile file, TextFile.Span span, char separator) {
        if (file.text().substring(span.start(), span.end()).indexOf(separator) < 0) {
            return Optional.empty();
        }
        try {
            return Optional.of(new Header(
                    span, separator, cellsOf(records(file, span, separator).next())));
        } catch (CsvParseException e) {
            return Optional.empty();
        }
    }

    private boolean names(List<Column> columns) {
        List<Title> titles = cells.stream().map(Title::of).toList();
        return columns.stream().allMatch(column -> titles.stream().anyMatch(title -> title.names(column)));
    }

    /** The records from a line on, which they count as line 1. */
    static Iterator<CsvRecord> records(TextFile file, TextFile.Span from, char separator) {
        StringReader text = new StringReader(file.text());
        try {
            text.skip(from.start());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return CsvReader.builder()
                .fieldSeparator(separator)
                .commentStrategy(CommentStrategy.NONE)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(true)
                .maxBufferSize(2 * TextFile.MAX_SHORT_LINE)
                .ofCsvRecord(text)
                .iterator();
    }

    static List<String> cellsOf(CsvRecord record) {
        return record.getFields().stream().map(Header::clean).toList();
    }

    /** {@code ="007"} is how exports keep a spreadsheet from making a number of it. */
    private static String clean(String cell) {
        String plain = cell.replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace("\u200b", "")
                .strip();
        return plain.length() > 2 && plain.startsWith("=\"") && plain.endsWith("\"")
                ? plain.substring(2, plain.length() - 1)
                : plain;
    }
}
