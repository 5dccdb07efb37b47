package org.hoplab.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoplab.experiment.format.Digits;

/** The languages in which a table can be written. */
public enum Markup {
    /** It needs no package. */
    LATEX {
        @Override
        String escaped(char letter) {
            return switch (letter) {
                case '&', '%', '$', '#', '_', '{', '}' -> "\\" + letter;
                case '\\' -> "\\textbackslash{}";
                case '~' -> "\\textasciitilde{}";
                case '^' -> "\\textasciicircum{}";
                case '<' -> "\\textless{}";
                case '>' -> "\\textgreater{}";
                case '|' -> "\\textbar{}";
                // After a row's end, [ and * would be taken for its options; the others start ligatures or shorthands.
                case '[', '*', '`', '"' -> "{" + letter + "}";
                default -> String.valueOf(letter);
            };
        }

        @Override
        String text(String text) {
            return super.text(text).replaceAll("-(?=-)", "-{}");
        }

        @Override
        String number(String number) {
            return number.equals(Digits.UNDEFINED)
                    ? "--"
                    : "$" + number.replace(",", "{,}").replace("±", "\\pm").replaceFirst("e(-\\d+)", "\\\\cdot 10^{$1}")
                            + "$";
        }

        @Override
        String raised(String letters) {
            return "\\textsuperscript{" + letters + "}";
        }

        @Override
        String table(int keys, List<String> header, List<List<String>> rows, List<String> notes) {
            List<String> lines = new ArrayList<>();
            lines.add("\\begin{tabular}{" + "l".repeat(keys) + "r".repeat(header.size() - keys) + "}");
            lines.add("\\hline");
            // The units stand in a row of their own, which keeps the columns narrow.
            lines.add(row(header.stream().map(title -> text(title.replaceFirst(UNIT, "$1")))));
            if (header.stream().anyMatch(title -> title.matches(UNIT))) {
                lines.add(row(
                        header.stream().map(title -> title.matches(UNIT) ? text(title.replaceFirst(UNIT, "$2")) : "")));
            }
            lines.add("\\hline");
            rows.forEach(cells -> lines.add(row(cells.stream())));
            lines.add("\\hline");
            notes.forEach(
                    note -> lines.add("\\multicolumn{" + header.size() + "}{l}{\\footnotesize " + note + "} \\\\"));
            lines.add("\\end{tabular}");
            return String.join("\n", lines);
        }

        private String row(Stream<String> cells) {
            return cells.collect(Collectors.joining(" & ", "", " \\\\"));
        }
    },

    /** As GitHub and Pandoc read it. */
    MARKDOWN {
        @Override
        String escaped(char letter) {
            return ("\\`*_[]<>|&~$^".indexOf(letter) >= 0 ? "\\" : "") + letter;
        }

        @Override
        String number(String number) {
            return number;
        }

        @Override
        String raised(String letters) {
            return " (" + letters + ")";
        }

        @Override
        String table(int keys, List<String> header, List<List<String>> rows, List<String> notes) {
            List<String> lines = new ArrayList<>();
            lines.add(row(header.stream().map(this::text)));
            lines.add("|" + "---|".repeat(keys) + "--:|".repeat(header.size() - keys));
            rows.forEach(cells -> lines.add(row(cells.stream())));
            notes.forEach(note -> lines.add("\n" + note.strip()));
            return String.join("\n", lines);
        }

        private String row(Stream<String> cells) {
            return cells.collect(Collectors.joining(" | ", "| ", " |"));
        }
    };

    private static final String UNIT = "(.*) (\\([^()]*\\))";

    /** Users' text, so that it shows as it is, on one line. */
    String text(String text) {
        return text.replaceAll("\\p{Cc}", " ")
                .chars()
                .mapToObj(letter -> escaped((char) letter))
                .collect(Collectors.joining());
    }

    abstract String escaped(char letter);

    /** A mean as {@code Estimate} writes it. */
    abstract String number(String number);

    /** The letters that refer to notes. */
    abstract String raised(String letters);

    /**
     * Sets a table.
     *
     * @param keys how many columns at the left hold no numbers
     * @param header plain text, while the rows and the notes are marked up already
     */
    abstract String table(int keys, List<String> header, List<List<String>> rows, List<String> notes);
}
