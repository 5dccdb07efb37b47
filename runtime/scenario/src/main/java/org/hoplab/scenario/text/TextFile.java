package org.hoplab.scenario.text;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.hoplab.api.InputException;
import org.hoplab.api.InputFile;
import org.hoplab.api.InputFile.Column;
import org.hoplab.api.InputFile.Excerpt;
import org.hoplab.api.InputFile.Row;

/** A user's file as text. Every file that Hoplab reads is unzipped and decoded on its way here. */
public final class TextFile implements InputFile {
    static final int MAX_SHORT_LINE = 1_000_000;
    static final int MAX_SCENARIO_MEGABYTES = 16;
    private static final int MAX_MEGABYTES = 64;

    private final Source source;
    private final String text;
    private final Consumer<String> warnings;
    private final Consumer<Omission> omissions;

    /** Makes a file of a text that was read earlier. Each omission is a warning too. */
    public TextFile(Source source, String text, Consumer<String> warnings, Consumer<Omission> omissions) {
        this.source = source;
        this.text = text;
        this.warnings = warnings;
        this.omissions = omissions;
    }

    /** Reads a file; the exception for one that cannot be read names it and says why. */
    public static TextFile read(Source source, Consumer<String> warnings) {
        return read(source, start -> false, warnings);
    }

    /** The same under the lower limit for a scenario's size. */
    public static TextFile readScenario(Source source, Consumer<String> warnings) {
        return read(source, start -> true, warnings);
    }

    /** The same under that limit only if the first few thousand characters are those of a scenario. */
    public static TextFile read(Source source, Predicate<String> startsAScenario, Consumer<String> warnings) {
        ToIntFunction<String> limit = start -> startsAScenario.test(start) ? MAX_SCENARIO_MEGABYTES : MAX_MEGABYTES;
        return new TextFile(source, Decoder.textOf(source, limit, warnings), warnings, omission -> {});
    }

    public void requireScenarioSize() {
        if (text.length() > MAX_SCENARIO_MEGABYTES * Bytes.MEGABYTE) {
            throw Bytes.tooLarge(source, MAX_SCENARIO_MEGABYTES);
        }
    }

    public Source source() {
        return source;
    }

    @Override
    public String name() {
        return source.name();
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public Stream<Excerpt> lines() {
        return spans().map(span -> new Excerpt(textOf(span).strip(), span.line()))
                .filter(line -> !line.text().isEmpty());
    }

    /** Where a line starts and ends in the text. */
    record Span(int line, int start, int end) {
        boolean isShort() {
            return end - start <= MAX_SHORT_LINE;
        }
    }

    Stream<Span> spans() {
        return Stream.iterate(
                span(1, 0), span -> span.start() < text.length(), span -> span(span.line() + 1, span.end() + 1));
    }

    private Span span(int line, int start) {
        int end = text.indexOf('\n', start);
        return new Span(line, start, end < 0 ? text.length() : end);
    }

    private String textOf(Span span) {
        if (!span.isShort()) {
            throw tooLong(span);
        }
        return text.substring(span.start(), span.end());
    }

    void refuseLongLines() {
        spans().filter(span -> !span.isShort()).findFirst().ifPresent(span -> {
            throw tooLong(span);
        });
    }

    private InputException tooLong(Span span) {
        return error(span.line(), "the line is longer than the limit of 1 MB for this format");
    }

    @Override
    public boolean hasColumns(Column... columns) {
        return Header.find(this, List.of(columns)).isPresent();
    }

    @Override
    public Optional<Table> table(List<Column> required, List<Column> optional) {
        return Header.find(this, required)
                .map(header -> new CsvTable(
                        this,
                        header,
                        Stream.concat(required.stream(), optional.stream()).toList()));
    }

    @Override
    public Row row(int line, Map<String, Excerpt> cells) {
        return new NamedValues(this, line, cells);
    }

    @Override
    public InputException error(int line, String cause) {
        return new Place(source, line).error(cause);
    }

    @Override
    public void warn(String message) {
        warnings.accept(name() + ": " + message);
    }

    @Override
    public void leaveOut(int count, String noun, String why) {
        if (count > 0) {
            Omission omission = new Omission(name(), count, noun, why);
            omissions.accept(omission);
            warnings.accept(omission.message());
        }
    }
}
