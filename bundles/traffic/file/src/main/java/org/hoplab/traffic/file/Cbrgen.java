package org.hoplab.traffic.file;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hoplab.api.InputFile;
import org.hoplab.api.Settings;
import org.hoplab.api.Time;
import org.hoplab.api.world.Flow;
import org.hoplab.api.world.FlowParameters;
import org.hoplab.api.world.Topology;
import org.hoplab.traffic.arrivalscore.Arrivals;

/** Reads the connections that ns-2's cbrgen writes. They look like Tcl, but are matched line by line and never executed. */
final class Cbrgen {
    private static final String NAME = "(\\w+\\(\\w+\\)|\\w+)";
    private static final Pattern NEW = Pattern.compile("set " + NAME + " \\[ ?new (\\S+?) ?]");
    private static final Pattern AT_NODE = Pattern.compile("\\$ns_? attach-agent \\$node_\\((\\w+)\\) \\$" + NAME);
    private static final Pattern CONNECT = Pattern.compile("\\$ns_? connect \\$" + NAME + " \\$" + NAME);
    private static final Pattern ATTACH = Pattern.compile("\\$" + NAME + " attach-agent \\$" + NAME);
    private static final Pattern SET = Pattern.compile("\\$" + NAME + " set (\\w+) (\\S+)");
    private static final Pattern AT = Pattern.compile("\\$ns_? at (\\S+) \" ?\\$" + NAME + " (start|stop) ?\"");

    private record Setting(String text, int line) {}

    /** An agent or an application, with all that the file says of it. */
    private record Part(String name, String type, int line, Map<String, Setting> settings) {}

    private final InputFile file;
    private final Map<String, Part> parts = new LinkedHashMap<>();

    Cbrgen(InputFile file) {
        this.file = file;
        file.lines()
                .forEach(line -> statement(
                        line.text()
                                .split("#", 2)[0]
                                .replaceAll("[\\s\\u00a0;]+", " ")
                                .strip(),
                        line.line()));
    }

    static boolean recognises(InputFile file) {
        return file.text().contains("attach-agent") || file.text().contains("new Agent/");
    }

    /** The nodes that agents are attached to. */
    Stream<String> nodeNames() {
        return parts.values().stream()
                .flatMap(part -> find(part, "node").stream())
                .map(Setting::text);
    }

    List<Flow> flows(Settings settings, Topology topology) {
        // A sender without a connection shows that the file ends in the middle of one.
        parts.values().stream()
                .filter(part -> part.type().equals("Agent/UDP"))
                .forEach(agent -> requireNonNull(required(agent, "connect")));
        FlowTable.warnIfRateGiven(file, settings);
        return parts.values().stream()
                .filter(part -> part.type().startsWith("Application/"))
                .map(part -> FlowTable.bounded(flow(part, settings, topology), settings))
                .toList();
    }

    private void statement(String text, int line) {
        Matcher match = NEW.matcher(text);
        if (match.matches()) {
            if (!Set.of("Agent/UDP", "Agent/Null", "Agent/LossMonitor", "Application/Traffic/CBR")
                    .contains(match.group(2))) {
                throw file.error(line, match.group(2) + " is not modelled; only CBR over UDP is (cbrgen -type cbr)");
            }
            Part earlier = parts.put(match.group(1), new Part(match.group(1), match.group(2), line, new HashMap<>()));
            if (earlier != null) {
                throw file.error(line, "$" + earlier.name() + " was already made at line " + earlier.line());
            }
        } else if (match.usePattern(AT_NODE).matches()) {
            note(match.group(2), "node", match.group(1), line);
        } else if (match.usePattern(CONNECT).matches()) {
            note(match.group(1), "connect", match.group(2), line);
        } else if (match.usePattern(ATTACH).matches()) {
            note(match.group(1), "attach-agent", match.group(2), line);
        } else if (match.usePattern(SET).matches()) {
            if (match.group(2).equals("rate_")) {
                throw file.error(
                        line, "rate_ is not read; give the seconds between packets as interval_, as cbrgen does");
            }
            note(match.group(1), match.group(2), match.group(3), line);
        } else if (match.usePattern(AT).matches()) {
            note(match.group(2), match.group(3), match.group(1), line);
        } else if (!text.isEmpty()) {
            throw file.error(line, "not a line that cbrgen writes; is it cut off?");
        }
    }

    private void note(String name, String key, String value, int line) {
        part(new Setting(name, line)).settings().put(key, new Setting(value, line));
    }

    private Part part(Setting name) {
        Part part = parts.get(name.text());
        if (part == null) {
            throw file.error(name.line(), "$" + name.text() + " was not made with new");
        }
        return part;
    }

    private Flow flow(Part cbr, Settings settings, Topology topology) {
        Part sender = part(required(cbr, "attach-agent"));
        int from = node(sender, topology);
        int to = node(part(required(sender, "connect")), topology);
        if (from == to) {
            throw file.error(cbr.line(), "this connection ends where it starts");
        }
        int bytes = (int) number(required(cbr, "packetSize_"), 1, 65_535);
        double interval = number(required(cbr, "interval_"), 1 / FlowParameters.MAX_PACKETS_PER_SECOND, 1e9);
        boolean jittered = find(cbr, "random_")
                .map(flag -> !flag.text().equals("0") && !flag.text().equals("false"))
                .orElse(false);
        long limit =
                find(cbr, "maxpkts_").map(most -> (long) number(most, 0, 1e18)).orElse(Long.MAX_VALUE);
        long start = Time.ofSeconds(number(required(cbr, "start"), 0, 1e9));
        long stop = find(cbr, "stop")
                .map(time -> Time.ofSeconds(number(time, Time.toSeconds(start), 1e9)))
                .orElse(Time.NEVER);
        return new Flow(
                from,
                to,
                bytes,
                settings.get(FlowParameters.CLASS),
                start,
                stop,
                FlowParameters.bandwidth(settings),
                Arrivals.limited(1 / interval, jittered, limit));
    }

    private int node(Part agent, Topology topology) {
        Setting node = required(agent, "node");
        return topology.idOf(node.text())
                .orElseThrow(() -> file.error(
                        node.line(), "unknown node '" + node.text() + "'; the network has " + topology.size()));
    }

    private static Optional<Setting> find(Part part, String key) {
        return Optional.ofNullable(part.settings().get(key));
    }

    private Setting required(Part part, String key) {
        return find(part, key)
                .orElseThrow(() ->
                        file.error(part.line(), "$" + part.name() + " lacks its " + key + "; is the file cut off?"));
    }

    private double number(Setting setting, double min, double max) {
        double value = setting.text().matches("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?")
                ? Double.parseDouble(setting.text())
                : Double.NaN;
        if (!(value >= min && value <= max)) {
            throw file.error(
                    setting.line(),
                    "expected a number from " + min + " to " + max + ", found '" + setting.text() + "'");
        }
        return value;
    }
}
