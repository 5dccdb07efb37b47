package org.hoplab.shell.output;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** Lays out rows in aligned columns. */
public final class Columns {
    private Columns() {}

    /** Aligns each column by its character in {@code alignment}: {@code l} for left, {@code r} for right. */
    public static String of(String alignment, List<List<String>> rows) {
        List<List<String>> cells = rows.stream()
                .map(row -> row.stream().map(Columns::printable).toList())
                .toList();
        int[] widths = new int[alignment.length()];
        for (List<String> row : cells) {
            Arrays.setAll(
                    widths, column -> Math.max(widths[column], row.get(column).length()));
        }
        StringJoiner lines = new StringJoiner("\n");
        for (List<String> row : cells) {
            StringJoiner line = new StringJoiner("  ");
            for (int column = 0; column < widths.length; column++) {
                String padding = " ".repeat(widths[column] - row.get(column).length());
                line.add(alignment.charAt(column) == 'r' ? padding + row.get(column) : row.get(column) + padding);
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines.toString();
    }

    /** Users' text with its control characters made harmless, so that a name cannot steer the terminal. */
    public static String printable(String text) {
        return text.chars().anyMatch(Character::isISOControl) ? text.replaceAll("\\p{Cc}", "?") : text;
    }
}
