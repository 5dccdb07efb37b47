package org.hoplab.topology.file;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoplab.api.InputFile;
import org.hoplab.api.InputFile.Column;
import org.hoplab.api.InputFile.Excerpt;
import org.hoplab.api.InputFile.Row;

/** Tells the attributes that are understood from those that are not, which a graph has no header to list. */
final class Vocabulary {
    /** These name or draw a node or a link, and could change no network. */
    private static final Column HARMLESS = Column.named(
            "id",
            "node_id",
            "key",
            "label",
            "name",
            "description",
            "url",
            "color",
            "colour",
            "r",
            "g",
            "b",
            "size",
            "shape",
            "created",
            "modified");

    private static final int MOST_NAMED = 10;

    private final InputFile file;
    private final List<Column> columns;
    private final Map<String, Boolean> isKnown = new HashMap<>();
    private final Set<String> unknown = new LinkedHashSet<>();

    Vocabulary(InputFile file, List<Column> columns) {
        this.file = file;
        this.columns = columns;
    }

    /** A row of the values that are understood. */
    Row known(Map<String, Excerpt> values, int line) {
        Map<String, Excerpt> known = new LinkedHashMap<>();
        values.forEach((name, value) -> {
            if (!value.text().isEmpty() && isKnown.computeIfAbsent(name, key -> classify(name, value))) {
                known.put(name, value);
            }
        });
        return file.row(line, known);
    }

    private boolean classify(String name, Excerpt value) {
        Row alone = file.row(value.line(), Map.of(name, value));
        boolean known = columns.stream().anyMatch(alone::has);
        if (!known && Stream.of(HARMLESS, Column.SOURCE, Column.TARGET).noneMatch(alone::has)) {
            unknown.add(name);
        }
        return known;
    }

    /** Names the attributes that were not understood; {@code rest} follows their list. */
    void report(String noun, String rest) {
        String names = unknown.stream().limit(MOST_NAMED).collect(Collectors.joining("', '", "('", "')"));
        file.leaveOut(unknown.size(), noun, names + rest);
    }
}
