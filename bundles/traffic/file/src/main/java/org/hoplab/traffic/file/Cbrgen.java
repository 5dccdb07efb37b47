package org.hoplab.traffic.file;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hoplab.api.InputFile;
import org.hoplab.api.Parameter;
import org.hoplab.api.Part;
import org.hoplab.api.Settings;
import org.hoplab.api.Time;
import org.hoplab.api.Type;
import org.hoplab.api.transport.CongestionControl;
import org.hoplab.api.transport.CongestionPlugin;
import org.hoplab.api.transport.Transport;
import org.hoplab.api.transport.Window;
import org.hoplab.api.world.Flow;
import org.hoplab.api.world.FlowParameters;
import org.hoplab.api.world.Topology;
import org.hoplab.traffic.arrivalscore.Arrivals;
import org.hoplab.traffic.tcpcore.Connection;
import org.hoplab.traffic.tcpcore.NewReno;
import org.hoplab.traffic.tcpcore.TcpOptions;

/** Reads the connections that ns-2's cbrgen writes. They look like Tcl, but are matched line by line and never executed. */
final class Cbrgen {
    static final Parameter<Part<CongestionPlugin>> CONGESTION = Parameter.of(
                    "congestion",
                    Type.plugin(CongestionPlugin.class),
                    "The congestion control of cbrgen's TCP connections; NewReno if left out")
            .optional();

    private static final String NAME = "(\\w+\\(\\w+\\)|\\w+)";
    private static final Pattern NEW = Pattern.compile("set " + NAME + " \\[ ?new (\\S+?) ?]");
    private static final Pattern AT_NODE = Pattern.compile("\\$ns_? attach-agent \\$node_\\((\\w+)\\) \\$" + NAME);
    private static final Pattern CONNECT = Pattern.compile("\\$ns_? connect \\$" + NAME + " \\$" + NAME);
    private static final Pattern ATTACH = Pattern.compile("\\$" + NAME + " attach-agent \\$" + NAME);
    private static final Pattern SET = Pattern.compile("\\$" + NAME + " set (\\w+) (\\S+)");
    private static final Pattern AT = Pattern.compile("\\$ns_? at (\\S+) \" ?\\$" + NAME + " (start|stop) ?\"");

    private static final Pattern TCP = Pattern.compile("set " + NAME
            + " \\[ ?\\$ns_? create-connection (\\S+) \\$node_\\((\\w+)\\) (\\S+) \\$node_\\((\\w+)\\) \\w+ ?]");
    private static final Pattern SOURCE =
            Pattern.compile("set " + NAME + " \\[ ?\\$" + NAME + " attach-(?:source|app) (\\S+?) ?]");

    private static final String CBR = "Application/Traffic/CBR";
    private static final String FTP = "Application/FTP";
    private static final String DELAYING_SINK = "Agent/TCPSink/DelAck";
    private static final Set<String> UDP_AGENTS = Set.of("Agent/UDP", "Agent/Null", "Agent/LossMonitor");
    private static final Set<String> TCP_SENDERS =
            Set.of("Agent/TCP", "Agent/TCP/Reno", "Agent/TCP/Newreno", "Agent/TCP/Sack1");
    private static final Set<String> TCP_SINKS = Set.of("Agent/TCPSink", "Agent/TCPSink/Sack1", DELAYING_SINK);

    private record Setting(String text, int line) {}

    /** An agent or an application, with all that the file says of it. */
    private record Element(String name, String type, int line, Map<String, Setting> settings) {}

    private final InputFile file;
    private final Map<String, Element> parts = new LinkedHashMap<>();
    private final Set<String> unread = new TreeSet<>();

    Cbrgen(InputFile file) {
        this.file = file;
        file.lines()
                .forEach(line -> statement(
                        line.text()
                                .split("#", 2)[0]
                                .replaceAll("[\\s\\u00a0;]+", " ")
                                .strip(),
                        line.line()));
        file.leaveOut(unread.size(), "variable", "of ns-2 (" + String.join(", ", unread) + ")");
    }

    static boolean recognises(InputFile file) {
        return Stream.of("attach-agent", "new Agent/", "create-connection").anyMatch(file.text()::contains);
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
        parts.values().stream()
                .filter(part -> TCP_SENDERS.contains(part.type()))
                .forEach(agent -> requireNonNull(required(agent, "application")));
        FlowTable.warnIfRateGiven(file, settings);
        FlowTable.refusePoisson(file, settings);
        return parts.values().stream()
                .filter(part -> part.type().startsWith("Application/"))
                .map(part -> FlowTable.bounded(flow(part, settings, topology), settings))
                .toList();
    }

    private void statement(String text, int line) {
        Matcher match = NEW.matcher(text);
        if (match.matches()) {
            make(match.group(1), match.group(2), line);
        } else if (match.usePattern(TCP).matches()) {
            String sink = match.group(1) + "'s sink";
            make(match.group(1), "Agent/" + match.group(2), line);
            make(sink, "Agent/" + match.group(4), line);
            note(match.group(1), "node", match.group(3), line);
            note(sink, "node", match.group(5), line);
            note(match.group(1), "connect", sink, line);
        } else if (match.usePattern(SOURCE).matches()) {
            make(match.group(1), "Application/" + match.group(3), line);
            attach(match.group(1), match.group(2), line);
        } else if (match.usePattern(AT_NODE).matches()) {
            note(match.group(2), "node", match.group(1), line);
        } else if (match.usePattern(CONNECT).matches()) {
            note(match.group(1), "connect", match.group(2), line);
        } else if (match.usePattern(ATTACH).matches()) {
            attach(match.group(1), match.group(2), line);
        } else if (match.usePattern(SET).matches()) {
            if (match.group(2).equals("rate_")) {
                throw file.error(
                        line, "rate_ is not read; give the seconds between packets as interval_, as cbrgen does");
            }
            note(match.group(1), match.group(2), match.group(3), line);
            if (!isRead(part(new Setting(match.group(1), line)).type(), match.group(2))) {
                unread.add(match.group(2));
            }
        } else if (match.usePattern(AT).matches()) {
            if (find(part(new Setting(match.group(2), line)), match.group(3)).isPresent()) {
                throw file.error(
                        line,
                        "$" + match.group(2) + " has a second " + match.group(3)
                                + "; a flow has one, so make another application");
            }
            note(match.group(2), match.group(3), match.group(1), line);
        } else if (!text.isEmpty()) {
            throw file.error(line, "not a line that cbrgen writes; is it cut off?");
        }
    }

    private static boolean isRead(String type, String variable) {
        return type.equals(CBR)
                ? Set.of("packetSize_", "interval_", "random_", "maxpkts_").contains(variable)
                : TCP_SENDERS.contains(type) && Set.of("packetSize_", "window_").contains(variable);
    }

    private void make(String name, String type, int line) {
        if (Stream.of(UDP_AGENTS, TCP_SENDERS, TCP_SINKS, Set.of(CBR, FTP)).noneMatch(known -> known.contains(type))) {
            throw file.error(line, type + " is not modelled; only CBR over UDP and FTP over TCP are");
        }
        Element earlier = parts.put(name, new Element(name, type, line, new HashMap<>()));
        if (earlier != null) {
            throw file.error(line, "$" + earlier.name() + " was already made at line " + earlier.line());
        }
    }

    private void attach(String application, String agent, int line) {
        note(application, "attach-agent", agent, line);
        note(agent, "application", application, line);
    }

    private void note(String name, String key, String value, int line) {
        part(new Setting(name, line)).settings().put(key, new Setting(value, line));
    }

    private Element part(Setting name) {
        Element part = parts.get(name.text());
        if (part == null) {
            throw file.error(name.line(), "$" + name.text() + " was not made with new");
        }
        return part;
    }

    private Flow flow(Element application, Settings settings, Topology topology) {
        Element sender = part(required(application, "attach-agent"));
        Element sink = part(required(sender, "connect"));
        int from = node(sender, topology);
        int to = node(sink, topology);
        if (from == to) {
            throw file.error(application.line(), "this connection ends where it starts");
        }
        boolean isTcp = application.type().equals(FTP);
        if (isTcp != TCP_SENDERS.contains(sender.type()) || isTcp != TCP_SINKS.contains(sink.type())) {
            throw file.error(application.line(), "only CBR over UDP and FTP over TCP are modelled");
        }
        int bytes = (int) number(required(isTcp ? sender : application, "packetSize_"), 1, 65_535);
        Flow.Source source = isTcp ? transfer(sender, sink, bytes, settings) : arrivals(application);
        long start = Time.ofSeconds(number(required(application, "start"), 0, 1e9));
        long stop = find(application, "stop")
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
                source);
    }

    private Flow.Source arrivals(Element cbr) {
        double interval = number(required(cbr, "interval_"), 1 / FlowParameters.MAX_PACKETS_PER_SECOND, 1e9);
        boolean jittered = find(cbr, "random_")
                .map(flag -> !flag.text().equals("0") && !flag.text().equals("false"))
                .orElse(false);
        long limit =
                find(cbr, "maxpkts_").map(most -> (long) number(most, 0, 1e18)).orElse(Long.MAX_VALUE);
        return Arrivals.limited(1 / interval, jittered, limit);
    }

    /** The window and the sink's delay are ns-2's unless the file says otherwise. The algorithms are today's. */
    private Transport transfer(Element sender, Element sink, int bytes, Settings settings) {
        Function<Window, CongestionControl> congestion = settings.find(CONGESTION)
                .map(chosen -> chosen.plugin().configure(chosen.settings()))
                .orElse(NewReno::new);
        TcpOptions options = new TcpOptions(
                congestion,
                bytes,
                find(sender, "window_").map(most -> (int) number(most, 1, 1e9)).orElse(20),
                TcpOptions.USUAL_INITIAL_WINDOW,
                sink.type().equals(DELAYING_SINK) ? 100 * Time.MILLISECOND : 0,
                TcpOptions.USUAL_MIN_TIMEOUT,
                TcpOptions.USUAL_DUPLICATE_THRESHOLD);
        settings.warn(file.name() + ": its TCP connections run as Hoplab's TCP, with SACK, not as ns-2's agents");
        return exchange -> Connection.endless(exchange, options);
    }

    private int node(Element agent, Topology topology) {
        Setting node = required(agent, "node");
        return topology.idOf(node.text())
                .orElseThrow(() -> file.error(
                        node.line(), "unknown node '" + node.text() + "'; the network has " + topology.size()));
    }

    private static Optional<Setting> find(Element part, String key) {
        return Optional.ofNullable(part.settings().get(key));
    }

    private Setting required(Element part, String key) {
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
