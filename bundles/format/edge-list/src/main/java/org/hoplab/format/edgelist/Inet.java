package org.hoplab.format.edgelist;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.api.InputFile;
import org.hoplab.api.InputFile.Excerpt;
import org.hoplab.api.format.NetworkBuilder;
import org.hoplab.api.format.Reading;
import org.hoplab.api.format.Reading.Fit;
import org.hoplab.api.world.Position;

/** Reads the Inet generator's layout: the numbers of nodes and links, then lines of {@code id x y}, then of {@code from to weight}. */
final class Inet {
    private static final Pattern COUNTS = Pattern.compile("(\\d{1,9})\\s+(\\d{1,9})");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final int SAMPLED_NODES = 20;

    private Inet() {}

    static Optional<Reading> recognise(InputFile file) {
        List<Excerpt> first = lines(file).limit(1 + SAMPLED_NODES).toList();
        Matcher counts = COUNTS.matcher(first.isEmpty() ? "" : first.get(0).text());
        if (!counts.matches()) {
            return Optional.empty();
        }
        int nodes = Integer.parseInt(counts.group(1));
        int links = Integer.parseInt(counts.group(2));
        List<String[]> rows = first.stream()
                .skip(1)
                .limit(nodes)
                .map(line -> SPACES.split(line.text(), -1))
                .toList();
        boolean listsNodes = rows.size() > 1
                && rows.stream().allMatch(words -> words.length == 3)
                && (countsUpFrom(0, rows) || countsUpFrom(1, rows));
        return listsNodes
                ? Optional.of(
                        Reading.ofNetwork("Inet", Fit.LIKELY, (network, settings) -> read(file, nodes, links, network)))
                : Optional.empty();
    }

    private static boolean countsUpFrom(int start, List<String[]> rows) {
        return IntStream.range(0, rows.size()).allMatch(i -> rows.get(i)[0].equals(Integer.toString(start + i)));
    }

    private static Stream<Excerpt> lines(InputFile file) {
        return file.lines().filter(line -> !line.text().startsWith("#"));
    }

    private static void read(InputFile file, int nodes, int links, NetworkBuilder network) {
        long found = lines(file).count() - 1;
        if (found != (long) nodes + links) {
            throw file.error(
                    lines(file).findFirst().orElseThrow().line(),
                    "an Inet file of " + nodes + " nodes and " + links + " links has a line for each, but " + found
                            + " follow");
        }
        lines(file).skip(1).limit(nodes).forEach(line -> {
            String[] words = words(line, 3, "id x y", file);
            network.node(words[0], line.line())
                    .at(new Position(file.number(words[1], line.line()), file.number(words[2], line.line())));
        });
        lines(file).skip(1L + nodes).forEach(line -> {
            String[] words = words(line, 2, "from to weight", file);
            network.link(words[0], words[1], line.line())
                    .attributes(words.length > 2 ? Map.of("weight", new Excerpt(words[2], line.line())) : Map.of());
        });
        file.warn("Inet's coordinates have no unit, and are read as metres");
    }

    private static String[] words(Excerpt line, int fewest, String expected, InputFile file) {
        String[] words = SPACES.split(line.text(), -1);
        if (words.length < fewest || words.length > 3) {
            throw file.error(line.line(), "expected " + expected + ", as an Inet file has here");
        }
        return words;
    }
}
