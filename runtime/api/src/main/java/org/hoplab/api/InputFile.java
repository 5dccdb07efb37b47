package org.hoplab.api;

import java.util.List;
import java.util.Optional;
import org.hoplab.api.world.Topology;
import org.osgi.annotation.versioning.ProviderType;

/** A user's file, already unzipped and decoded. */
@ProviderType
public interface InputFile {
    /** The path, for messages. */
    String name();

    /** The content, with {@code \n} ending its lines. */
    String text();

    /**
     * Reads the file as a table with a header, whatever its separator, and warns of columns that were not asked for.
     *
     * @return the rows under the header, or empty if no header names all of the required columns
     */
    Optional<List<Row>> table(List<Column> required, List<Column> optional);

    /** The exception to throw for a fault at a line, counted from 1. */
    InputException error(int line, String cause);

    /** A column of a table, known by any of its names in any case. */
    record Column(List<String> names) {
        /** The two ends of a link or a flow. */
        public static final Column SOURCE = named("source", "src", "from");

        public static final Column TARGET = named("target", "dst", "to", "destination");

        public Column {
            names = List.copyOf(names);
        }

        public static Column named(String... names) {
            return new Column(List.of(names));
        }
    }

    /** One row of a table. Reading a cell that is empty or malformed throws an {@link InputException}. */
    @ProviderType
    interface Row {
        int line();

        /** Whether the table has the column and this row's cell is not empty. */
        boolean has(Column column);

        String text(Column column);

        /** The id of the node that the cell names. */
        int node(Column column, Topology topology);

        /** The cell as a quantity. A bare number counts in {@code unit}, such as {@code "kbps"}, or {@code ""} for none. */
        <T> T get(Column column, Type<T> type, String unit);
    }
}
