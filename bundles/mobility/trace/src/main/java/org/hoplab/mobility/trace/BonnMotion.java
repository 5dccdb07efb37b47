package org.hoplab.mobility.trace;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hoplab.api.InputFile;
import org.hoplab.api.Time;
import org.hoplab.api.world.Movement.Waypoint;
import org.hoplab.api.world.Position;

/** Reads BonnMotion's own format: a line for each node, of {@code t x y}, or of {@code t x y z} after a line {@code #3D}. */
final class BonnMotion {
    private static final Pattern WORD = Pattern.compile("[^\\s\\u00a0]+");
    private static final Pattern THREE_D = Pattern.compile("(?m)^\\h*#\\h*3D\\h*$");

    private static final Pattern SEVERAL_WAYPOINTS = Pattern.compile("([-+.\\deE]++\\h++){5}[-.\\d]");

    /** Three numbers that start with anything else are rather a weighted edge. */
    private static final Pattern ONE_WAYPOINT = Pattern.compile("0\\.0(\\h++[-+.\\deE]++){2,3}");

    private static final int SAMPLED_LINES = 20;

    private BonnMotion() {}

    static boolean recognises(InputFile file) {
        return dataLines(file)
                .limit(SAMPLED_LINES)
                .filter(line -> !ONE_WAYPOINT.matcher(line).matches())
                .findFirst()
                .map(line -> SEVERAL_WAYPOINTS.matcher(line).lookingAt())
                .orElseGet(() -> dataLines(file).findFirst().isPresent());
    }

    private static Stream<String> dataLines(InputFile file) {
        return file.text().lines().map(String::strip).filter(BonnMotion::isData);
    }

    private static boolean isData(String line) {
        return !line.isEmpty() && !line.startsWith("#");
    }

    static List<Trace> read(InputFile file) {
        int width = THREE_D.matcher(file.text()).find() ? 4 : 3;
        List<Trace> traces = new ArrayList<>();
        Iterator<String> lines = file.text().lines().map(String::strip).iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next();
            if (isData(line)) {
                traces.add(new Trace(Integer.toString(traces.size()), number, waypoints(line, width, file, number)));
                Trace.checkCount(traces.size(), file, number);
            }
        }
        return traces;
    }

    private static List<Waypoint> waypoints(String text, int width, InputFile file, int line) {
        if ("-+.0123456789".indexOf(text.charAt(0)) < 0) {
            throw file.error(
                    line, "not a known format: expected ns-2's $node_(i) commands, or BonnMotion's lines of t x y");
        }
        String[] words = WORD.matcher(text).results().map(MatchResult::group).toArray(String[]::new);
        if (words.length % width != 0) {
            throw file.error(
                    line, words.length + " numbers do not make waypoints of " + width + "; is the line cut off?");
        }
        List<Waypoint> waypoints = new ArrayList<>();
        for (int i = 0; i < words.length; i += width) {
            long time = Time.ofSeconds(Trace.notNegative("time", words[i], file, line));
            if (i > 0 && time < waypoints.get(waypoints.size() - 1).time()) {
                throw file.error(line, "the time " + words[i] + " is earlier than the one before it");
            }
            waypoints.add(new Waypoint(
                    time,
                    new Position(Trace.number(words[i + 1], file, line), Trace.number(words[i + 2], file, line))));
        }
        return waypoints;
    }
}
