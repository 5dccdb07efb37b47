package org.hoplab.format.edgelist;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hoplab.api.InputFile;
import org.hoplab.api.InputFile.Column;
import org.hoplab.api.InputFile.Excerpt;
import org.hoplab.api.InputFile.Row;
import org.hoplab.api.format.NetworkBuilder;
import org.hoplab.api.format.Reading;
import org.hoplab.api.format.Reading.Fit;

/**
 * Reads the edge lists of NetworkX: two nodes on each line, and then nothing, a weight or a Python dictionary. A first
 * line such as {@code source target p} may name the words instead.
 */
final class EdgeList {
    private static final int SAMPLED_LINES = 20;
    private static final List<String> USUAL_TITLES = List.of("source", "target", "weight");
    private static final Set<String> NAMES_OF_ENDS = Set.of(
            "u v",
            "i j",
            "v1 v2",
            "n1 n2",
            "id1 id2",
            "nodea nodeb",
            "head tail",
            "tail head",
            "tx rx",
            "start end",
            "origin destination",
            "fromnode tonode",
            "fromnodeid tonodeid");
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

    static Optional<Reading> recognise(InputFile file) {
        return Stream.of(BETWEEN_SPACES, BETWEEN_MARKS)
                .filter(word ->
                        looksRight(file, edges(file, word).limit(SAMPLED_LINES).toList(), word))
                .findFirst()
                .map(word ->
                        Reading.ofNetwork("edge list", Fit.POSSIBLE, (network, settings) -> read(file, word, network)));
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
        if (titlesIn(top, file, word).isPresent()
                || (words.size() == 2 && !top.dictionary().isEmpty())) {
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

    /** What a first line calls the words of the others, if it is a header. */
    private static Optional<List<String>> titlesIn(Edge top, InputFile file, Pattern word) {
        List<String> words = top.words();
        if (words.size() < 2 || !top.dictionary().isEmpty()) {
            return Optional.empty();
        }
        Row titles = file.row(top.line(), values(top, words));
        if (titles.has(Column.SOURCE) && titles.has(Column.TARGET)) {
            return Optional.of(words);
        }
        List<String> ends = words.subList(0, 2);
        List<String> rest = words.subList(2, words.size());
        // Letters such as u and v may be nodes too: then they come again, or have a number after them.
        boolean isHeader = NAMES_OF_ENDS.contains(
                        String.join(" ", ends).toLowerCase(Locale.ROOT).replace("_", ""))
                && rest.stream().noneMatch(NUMBER.asMatchPredicate())
                && edges(file, word).skip(1).findAny().isPresent()
                && edges(file, word)
                        .skip(1)
                        .flatMap(edge -> edge.words().stream().limit(2))
                        .noneMatch(ends::contains);
        return isHeader
                ? Optional.of(Stream.concat(
                                Stream.of("source", "target"),
                                rest.stream().map(title -> title.equalsIgnoreCase("w") ? "weight" : title))
                        .toList())
                : Optional.empty();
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

    private static void read(InputFile file, Pattern word, NetworkBuilder network) {
        Edge top = edges(file, word).findFirst().orElseThrow();
        Optional<List<String>> header = titlesIn(top, file, word);
        List<String> titles = header.orElse(USUAL_TITLES);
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
            network.link(row.name(Column.SOURCE), row.name(Column.TARGET), edge.line())
                    .attributes(
                            edge.dictionary().isEmpty()
                                    ? values
                                    : PythonDictionary.read(new Excerpt(edge.dictionary(), edge.line()), file));
        });
        if (header.isEmpty()) {
            warnOfCoordinates(file, word);
            warnOfFirstLine(top, file, word);
        } else if (!header.get().equals(top.words())) {
            network.leaveOut("line", "('" + String.join(" ", top.words()) + "'), which is taken for a header");
        }
    }

    /** A first line that is unlike the others may be a header, or count the nodes and the edges. */
    private static void warnOfFirstLine(Edge top, InputFile file, Pattern word) {
        List<String> words = top.words();
        boolean aboveNumbers = words.stream().noneMatch(NUMBER.asMatchPredicate())
                && edges(file, word)
                        .skip(1)
                        .findAny()
                        .filter(next -> areNumbers(next.words()))
                        .isPresent();
        boolean counts = words.size() == 2
                && areNumbers(words)
                && words.get(1).equals(Long.toString(edges(file, word).count() - 1))
                && words.get(0)
                        .equals(Long.toString(edges(file, word)
                                .skip(1)
                                .flatMap(edge -> edge.words().stream().limit(2))
                                .distinct()
                                .count()));
        if (aboveNumbers || counts) {
            file.warn("the first line, '" + String.join(" ", words) + "', is read as a link; if it is "
                    + (counts ? "the number of nodes and links" : "a header") + ", put # before it");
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
