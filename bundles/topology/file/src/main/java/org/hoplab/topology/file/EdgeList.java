package org.hoplab.topology.file;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hoplab.api.InputFile;
import org.hoplab.api.InputFile.Column;
import org.hoplab.api.InputFile.Excerpt;
import org.hoplab.api.InputFile.Row;
import org.hoplab.api.Settings;

/**
 * Reads the edge lists of NetworkX: two nodes on each line, and then nothing, a weight or a Python dictionary. A first
 * line such as {@code source target p} may name the words instead.
 */
final class EdgeList {
    private static final int SAMPLED_LINES = 20;
    private static final List<String> USUAL_TITLES = List.of("source", "target", "weight");
    private static final Pattern NUMBER = Pattern.compile("(?i)[-+]?(?:[\\d.]++(?:e[-+]?\\d++)?|nan|inf)");
    private static final Pattern FRACTIONAL = Pattern.compile("-?\\d++\\.0*+[1-9]\\d*+");
    private static final Pattern COMMENT = Pattern.compile("(?:^|\\s)#|^%");

    /** A node may be a tuple, such as {@code (0, 1)}, or quoted. */
    private static final String GROUPED = "\\([^()]{0,200}+\\)|\"[^\"]{0,200}+\"|";

    private static final Pattern BETWEEN_SPACES = Pattern.compile(GROUPED + "\\S++");
    private static final Pattern BETWEEN_MARKS = Pattern.compile(GROUPED + "[^,;\\s][^,;\\t]*+");

    /** A line's words, and its dictionary or nothing. */
    private record Edge(int line, List<String> words, String dictionary) {}

    private EdgeList() {}

    static Optional<Format> recognise(InputFile file) {
        ForeignFormat.refuse(file);
        return Stream.of(BETWEEN_SPACES, BETWEEN_MARKS)
                .filter(word ->
                        looksRight(file, edges(file, word).limit(SAMPLED_LINES).toList(), word))
                .findFirst()
                .map(word -> new Format("edge list", (draft, settings) -> read(draft, settings, word)));
    }

    /** Any two words could be an edge, so the start of the file must not look more like something else. */
    private static boolean looksRight(InputFile file, List<Edge> first, Pattern word) {
        if (first.isEmpty()) {
            return false;
        }
        Edge top = first.get(0);
        List<String> words = top.words();
        if (words.stream()
                .anyMatch(each ->
                        !each.startsWith("(") && (each.contains(",") || each.contains(";") || each.endsWith(":")))) {
            return false;
        }
        if (isHeader(file, top) || (words.size() == 2 && !top.dictionary().isEmpty())) {
            return true;
        }
        if (word.equals(BETWEEN_MARKS)) {
            return words.size() == 2 && areNumbers(words);
        }
        boolean underUnknownHeader = first.size() > 2
                && words.stream().noneMatch(NUMBER.asMatchPredicate())
                && first.stream().skip(1).allMatch(edge -> areNumbers(edge.words()));
        boolean waypoints = words.size() == 3
                && first.stream().allMatch(edge -> edge.words().indexOf("0.0") == 0);
        return !underUnknownHeader
                && !waypoints
                && (words.size() == 2 || (words.size() == 3 && areNumbers(words.subList(2, 3))));
    }

    private static boolean areNumbers(List<String> words) {
        return words.stream().allMatch(NUMBER.asMatchPredicate());
    }

    private static boolean isHeader(InputFile file, Edge edge) {
        Row titles = file.row(edge.line(), values(edge, edge.words()));
        return titles.has(Column.SOURCE)
                && titles.has(Column.TARGET)
                && edge.dictionary().isEmpty();
    }

    private static Stream<Edge> edges(InputFile file, Pattern word) {
        return file.lines().flatMap(line -> {
            String text = line.text();
            Matcher comment = COMMENT.matcher(text);
            int end = comment.find() ? comment.start() : text.length();
            int brace = text.substring(0, end).indexOf('{');
            List<String> words = word.matcher(text.substring(0, brace < 0 ? end : brace))
                    .results()
                    .map(match -> unquoted(match.group().strip()))
                    .limit(100)
                    .toList();
            return end == 0
                    ? Stream.empty()
                    : Stream.of(new Edge(line.line(), words, brace < 0 ? "" : text.substring(brace)));
        });
    }

    private static String unquoted(String word) {
        return word.length() > 1 && word.startsWith("\"") && word.endsWith("\"")
                ? word.substring(1, word.length() - 1)
                : word;
    }

    private static void read(Draft draft, Settings settings, Pattern word) {
        InputFile file = draft.file();
        Optional<Edge> header = edges(file, word).findFirst().filter(first -> isHeader(file, first));
        List<String> titles = header.map(Edge::words).orElse(USUAL_TITLES);
        Attributes attributes = new Attributes(file, settings);
        edges(file, word).skip(header.isPresent() ? 1 : 0).forEach(edge -> {
            int words = edge.words().size();
            if (words < 2) {
                throw file.error(edge.line(), "an edge needs two nodes; is the line cut off?");
            }
            if (words > (edge.dictionary().isEmpty() ? titles.size() : 2)) {
                throw file.error(
                        edge.line(),
                        "too many words for an edge: a name must have no spaces, and further values need a first line such as 'source target p bandwidth'");
            }
            if (header.isEmpty() && !areNumbers(edge.words().subList(2, words))) {
                throw file.error(
                        edge.line(),
                        "expected a weight after the two nodes, found '"
                                + edge.words().get(2) + "'");
            }
            Map<String, Excerpt> values = values(edge, titles);
            Row row = file.row(edge.line(), values);
            Quality quality = attributes.qualityOf(
                    edge.line(),
                    edge.dictionary().isEmpty()
                            ? values
                            : PythonDictionary.read(new Excerpt(edge.dictionary(), edge.line()), file));
            draft.direction(row.name(Column.SOURCE), row.name(Column.TARGET), edge.line())
                    .ifPresent(direction -> draft.addOneWay(direction, quality));
        });
        attributes.report();
        if (header.isEmpty()) {
            warnOfCoordinates(file, word);
        }
        if (!settings.get(Options.DIRECTED)) {
            draft.mirror();
        }
    }

    /** Positions without a header look like edges, but for their fractions. */
    private static void warnOfCoordinates(InputFile file, Pattern word) {
        edges(file, word)
                .limit(SAMPLED_LINES)
                .filter(edge -> edge.dictionary().isEmpty())
                .flatMap(edge -> edge.words().stream().limit(2))
                .filter(FRACTIONAL.asMatchPredicate())
                .findFirst()
                .ifPresent(name -> file.warn("read as an edge list, so '" + name
                        + "' is a node's name; positions need commas and the header id,x,y"));
    }

    private static Map<String, Excerpt> values(Edge edge, List<String> titles) {
        Map<String, Excerpt> values = new LinkedHashMap<>();
        for (int i = 0; i < Math.min(titles.size(), edge.words().size()); i++) {
            values.put(titles.get(i), new Excerpt(edge.words().get(i), edge.line()));
        }
        return values;
    }
}
