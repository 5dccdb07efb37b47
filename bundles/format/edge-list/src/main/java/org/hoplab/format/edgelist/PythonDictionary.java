package org.hoplab.format.edgelist;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoplab.api.InputFile;
import org.hoplab.api.InputFile.Excerpt;

/** Splits a dictionary as Python prints it, such as <code>{'p': 0.5, 'via': [1, 2]}</code>. Nothing is evaluated. */
final class PythonDictionary {
    /** NumPy 2 prints its numbers as calls. */
    private static final Pattern WRAPPED = Pattern.compile("(?:np\\.\\w+\\(|['\"])(.*)[)'\"]");

    private PythonDictionary() {}

    static Map<String, Excerpt> read(Excerpt dictionary, InputFile file) {
        Map<String, Excerpt> values = new LinkedHashMap<>();
        String text = dictionary.text();
        int depth = 0;
        int start = 1;
        int colon = -1;
        for (int at = 0; at < text.length(); at = next(text, at)) {
            char c = text.charAt(at);
            depth += "{[(".indexOf(c) >= 0 ? 1 : "}])".indexOf(c) >= 0 ? -1 : 0;
            if (depth == 1 && c == ':' && colon < start) {
                colon = at;
            } else if (depth == 0 || (depth == 1 && c == ',')) {
                if (colon >= start) {
                    values.put(
                            plain(text.substring(start, colon)),
                            new Excerpt(plain(text.substring(colon + 1, at)), dictionary.line()));
                } else if (!text.substring(start, at).isBlank()) {
                    break;
                }
                start = at + 1;
            }
            if (depth == 0) {
                String rest = text.substring(start).strip();
                if (rest.isEmpty() || rest.startsWith("#")) {
                    return values;
                }
                break;
            }
        }
        throw file.error(dictionary.line(), "expected attributes such as {'p': 0.5}; is the line cut off?");
    }

    /** The position after a character or, if that is a quote, after its string. */
    private static int next(String text, int at) {
        char quote = text.charAt(at);
        int next = at + 1;
        if (quote == '\'' || quote == '"') {
            while (next < text.length() && text.charAt(next) != quote) {
                next += text.charAt(next) == '\\' ? 2 : 1;
            }
            next++;
        }
        return next;
    }

    private static String plain(String literal) {
        Matcher wrapped = WRAPPED.matcher(literal.strip());
        return wrapped.matches() ? wrapped.group(1) : literal.strip().equals("None") ? "" : literal.strip();
    }
}
