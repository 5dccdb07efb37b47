package org.hoplab.shell;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lets {@code KEY=[...]} and {@code KEY={...}} reach a command as one word of YAML; Gogo would take a list or a closure. */
final class YamlWords {
    /** A quoted string, to be passed over, or an argument's key with the bracket after it. */
    private static final Pattern START = Pattern.compile("'[^']*'|\"[^\"]*\"|(?<=[^\\s;|({])\\s+[\\w.-]+=([\\[{])");

    /** The last operand of {@code set} or {@code swap} may be a block by itself. */
    private static final Pattern BLOCK_OPERAND =
            Pattern.compile("(\\s*(?:sim:)?(?:set|swap)\\s+[\\w.-]+\\s+)([\\[{][^';]*[\\]}])\\s*");

    private YamlWords() {}

    static String quote(String statement) {
        Matcher block = BLOCK_OPERAND.matcher(statement);
        if (block.matches()) {
            return block.group(1) + "'" + block.group(2) + "'";
        }
        StringBuilder quoted = new StringBuilder();
        Matcher start = START.matcher(statement);
        int copied = 0;
        for (int from = 0; start.find(from); from = Math.max(copied, start.end())) {
            int end = start.group(1) == null ? -1 : closingEnd(statement, start.start(1));
            if (end > 0 && !statement.substring(start.start(1), end).contains("'")) {
                quoted.append(statement, copied, start.start(1))
                        .append('\'')
                        .append(statement, start.start(1), end)
                        .append('\'');
                copied = end;
            }
        }
        return quoted.append(statement, copied, statement.length()).toString();
    }

    /** The index after the bracket that closes the one at {@code open}, or -1. */
    private static int closingEnd(String text, int open) {
        int depth = 0;
        for (int i = open; i < text.length(); i++) {
            if ("[{".indexOf(text.charAt(i)) >= 0) {
                depth++;
            } else if ("]}".indexOf(text.charAt(i)) >= 0 && --depth == 0) {
                return i + 1;
            }
        }
        return -1;
    }
}
