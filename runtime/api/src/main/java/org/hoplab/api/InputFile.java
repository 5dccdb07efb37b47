package org.hoplab.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoplab.api.world.Topology;
import org.osgi.annotation.versioning.ProviderType;

/** A user's file, already unzipped and decoded. */
@ProviderType
public interface InputFile {
    /** The path, for messages. */
    String name();

    /** The content, with {@code \n} ending its lines. */
    String text();

    /** The lines that are not blank, stripped, for a format whose lines are short: a very long one is refused. */
    Stream<Excerpt> lines();

    /** Whether the file is a table whose header names all of these columns. */
    boolean hasColumns(Column... columns);

    /**
     * Reads the file as a table with a header, whatever its separator, and warns of columns that were not asked for.
     *
     * @return empty if no header names all of the required columns
     */
    Optional<Table> table(List<Column> required, List<Column> optional);

    /** Makes a row of named values, so that a format that is no table shares the tables' names, units and errors. */
    Row row(int line, Map<String, Excerpt> cells);

    /** A word at a line as a finite number, such as {@code -1.5e3}, for a format that programs write. */
    default double number(String word, int line) {
        try {
            double value = Double.parseDouble(word);
            // Java would take 1f and 1d too.
            if (Double.isFinite(value) && !Character.isLetter(word.charAt(word.length() - 1))) {
                return value;
            }
        } catch (NumberFormatException e) {
            throw error(line, "expected a number, found '" + word + "'");
        }
        throw error(line, "expected a number, found '" + word + "'");
    }

    /** The exception to throw for a fault at a line, counted from 1. */
    InputException error(int line, String cause);

    /** Tells the user of something that was assumed. The file's name is put before the message. */
    void warn(String message);

    /**
     * Tells the user of a part of the file that is not used, unless the count is 0. {@code inspect} lists these.
     *
     * @param noun in the singular, such as {@code "link"}
     * @param why completes "left out 3 links ..."
     */
    void leaveOut(int count, String noun, String why);

    /** A piece of the file, and the line where it starts. */
    record Excerpt(String text, int line) {}

    /** A column of a table, known by any of its names in any case. */
    record Column(List<String> names) {
        /** The two ends of a link or a flow. */
        public static final Column SOURCE = named("source", "src", "from", "sender", "node1");

        public static final Column TARGET = named("target", "dst", "to", "destination", "dest", "receiver", "node2");

        /** A position, in metres or in degrees. */
        public static final Column X = named("x", "pos_x", "easting");

        public static final Column Y = named("y", "pos_y", "northing");
        public static final Column LATITUDE = named("latitude", "lat");
        public static final Column LONGITUDE = named("longitude", "lon", "lng", "long");

        public Column {
            names = List.copyOf(names);
        }

        public static Column named(String... names) {
            return new Column(List.of(names));
        }
    }

    /** What stands under a header. */
    @ProviderType
    interface Table {
        /** Parses the rows anew and one at a time, so that a limit can be checked before memory runs out. */
        Stream<Row> rows();
    }

    /** One row of a table. Reading a cell that is empty or malformed throws an {@link InputException}. */
    @ProviderType
    interface Row {
        int line();

        /** Whether the table has the column and this row's cell is not empty. */
        boolean has(Column column);

        String text(Column column);

        /** The cell as a node's name: as typed, unless the whole column was saved as {@code 38.0}, {@code 39.0} and so on. */
        String name(Column column);

        /** The id of the node that the cell names. */
        int node(Column column, Topology topology);

        /** The cell as a quantity. A bare number counts in {@code unit}, such as {@code "kbps"}, or {@code ""} for none. */
        <T> T get(Column column, Type<T> type, String unit);

        /** The same for a cell that may be empty. */
        default <T> Optional<T> find(Column column, Type<T> type, String unit) {
            return has(column) ? Optional.of(get(column, type, unit)) : Optional.empty();
        }
    }
}
