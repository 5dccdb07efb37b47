package org.hoplab.mobility.trace;

import java.util.ArrayList;
import java.util.List;
import org.hoplab.api.InputFile;
import org.hoplab.api.Time;
import org.hoplab.api.world.Movement.Waypoint;
import org.hoplab.api.world.Position;

/** Reads BonnMotion's own format: a line for each node, of {@code t x y}, or of {@code t x y z} after a line {@code #3D}. */
final class BonnMotion {
    private BonnMotion() {}

    static List<Trace> read(InputFile file) {
        List<String> lines = file.text().lines().map(String::strip).toList();
        int width = lines.contains("#3D") ? 4 : 3;
        List<Trace> traces = new ArrayList<>();
        for (int index = 0; index < lines.size(); index++) {
            String line = lines.get(index);
            if (!line.isEmpty() && !line.startsWith("#")) {
                traces.add(new Trace(
                        Integer.toString(traces.size()),
                        index + 1,
                        waypoints(line.split("\\s+", -1), width, file, index + 1)));
            }
        }
        return traces;
    }

    private static List<Waypoint> waypoints(String[] words, int width, InputFile file, int line) {
        if (!words[0].matches("[-+.\\d].*")) {
            throw file.error(
                    line, "not a known format: expected ns-2's $node_(i) commands, or BonnMotion's lines of t x y");
        }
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
