package org.hoplab.shell.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hoplab.api.InputException;
import org.hoplab.report.Selection;
import org.hoplab.shell.command.Usage.Flag;

/** What the commands that read result folders share. */
final class Selections {
    static final Flag WHERE =
            new Flag("where", "KEY=VALUE", "only the points with this value; may be repeated, also for one key");
    static final Flag RENAME = new Flag("rename", "VALUE=NAME", "show a value under another name; may be repeated");

    private Selections() {}

    static List<Path> folders(Arguments arguments) {
        return arguments.operands().stream().map(Path::of).toList();
    }

    /** Opens the folders. {@code keys} are those that the command needs, swept or not. */
    static Selection read(Arguments arguments, List<String> keys, Workbench workbench) {
        Map<String, List<String>> where = new LinkedHashMap<>();
        for (String condition : arguments.values(WHERE)) {
            int equals = position(WHERE, condition, condition.indexOf('='));
            where.computeIfAbsent(condition.substring(0, equals), key -> new ArrayList<>())
                    .add(condition.substring(equals + 1));
        }
        Map<String, String> names = new HashMap<>();
        for (String renaming : arguments.values(RENAME)) {
            // A value may have an = of its own, as "dorcd diversity=2" has.
            int equals = position(RENAME, renaming, renaming.lastIndexOf('='));
            names.put(renaming.substring(0, equals), renaming.substring(equals + 1));
        }
        return Selection.read(folders(arguments), keys, where, names, workbench::warn);
    }

    private static int position(Flag flag, String text, int equals) {
        if (equals <= 0) {
            throw new InputException("--" + flag.name() + ": expected " + flag.argument() + ", found '" + text + "'");
        }
        return equals;
    }

    /** The file to write, which must be none that a folder's results are kept in. */
    static Optional<Path> output(Arguments arguments, Flag flag) {
        Optional<Path> output = arguments.path(flag);
        output.ifPresent(file -> {
            Path whole = file.toAbsolutePath().normalize();
            Path parent = whole.getParent();
            if (parent == null || Files.isDirectory(whole) || !Files.isDirectory(parent)) {
                throw new InputException("--" + flag.name() + ": " + file + " is no file in a folder that exists");
            }
            if (Files.exists(whole)
                    && whole.toString().matches("(?s).*\\.(csv|json|jsonl)")
                    && folders(arguments).stream()
                            .anyMatch(folder ->
                                    whole.startsWith(folder.toAbsolutePath().normalize()))) {
                throw new InputException("--" + flag.name() + " would overwrite " + file + ", which holds results");
            }
        });
        return output;
    }
}
