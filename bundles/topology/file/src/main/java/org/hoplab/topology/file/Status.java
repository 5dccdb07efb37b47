package org.hoplab.topology.file;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import org.hoplab.api.InputFile.Column;
import org.hoplab.api.InputFile.Row;

/** Reads whether a node or a link is in service. */
final class Status {
    static final Column STATUS = Column.named("status");
    static final Column ONLINE = Column.named("online", "is_online", "up", "active", "enabled");

    private static final Set<String> YES = Set.of("true", "yes", "y", "1", "1.0", "x");
    private static final Set<String> UP = Set.of("up", "on", "online", "ok", "active", "working", "enabled");
    private static final Set<String> DOWN = Set.of(
            "false",
            "no",
            "n",
            "0",
            "0.0",
            "down",
            "off",
            "offline",
            "inactive",
            "disabled",
            "broken",
            "dead",
            "failed",
            "planned");

    private Status() {}

    static boolean isYes(String word) {
        return YES.contains(word.toLowerCase(Locale.ROOT));
    }

    /** A word that is not known is left out. So is a status that is a number, which could be anybody's code. */
    static boolean isDown(Row row, BiConsumer<String, String> leaveOut) {
        boolean down = false;
        for (Column column : List.of(STATUS, ONLINE)) {
            if (row.has(column)) {
                String word = row.text(column).toLowerCase(Locale.ROOT);
                boolean isCode = column.equals(STATUS) && Character.isDigit(word.charAt(0));
                if (!isCode && DOWN.contains(word)) {
                    down = true;
                } else if (isCode || !(YES.contains(word) || UP.contains(word))) {
                    leaveOut.accept("status value", "other than up or down; such nodes and links count as up");
                }
            }
        }
        return down;
    }
}
