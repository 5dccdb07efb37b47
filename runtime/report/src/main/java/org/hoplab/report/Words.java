package org.hoplab.report;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoplab.experiment.plan.Axis;
import org.hoplab.experiment.plan.Scale;
import org.hoplab.experiment.store.RunRecord;

/** Figures and swept keys in words, for axes and the heads of tables. */
final class Words {
    private static final String PERCENT = " (%)";

    private static final Map<String, String> FIGURES = Map.ofEntries(
            Map.entry("packets.generated", "Packets generated"),
            Map.entry("packets.delivered", "Packets delivered"),
            Map.entry("packets.droppedTotal", "Packets dropped"),
            Map.entry("packets.inFlight", "Packets in flight at the end"),
            Map.entry("packets.duplicates", "Duplicates (packets)"),
            Map.entry("deliveryRatio", "Delivered" + PERCENT),
            Map.entry("delayMs.mean", "Mean delay (ms)"),
            Map.entry("delayMs.p50", "Median delay (ms)"),
            Map.entry("delayMs.p95", "95th percentile of delay (ms)"),
            Map.entry("delayMs.p99", "99th percentile of delay (ms)"),
            Map.entry("unstable", "Unstable runs" + PERCENT),
            Map.entry("hops.mean", "Mean path length (hops)"),
            Map.entry("hops.max", "Longest path (hops)"),
            Map.entry("transmissions.data", "Data transmissions (frames)"),
            Map.entry("transmissions.control", "Control transmissions (frames)"),
            Map.entry("transmissions.frames", "All on the air (frames)"),
            Map.entry("airtime.dataSeconds", "Airtime of data (s)"),
            Map.entry("airtime.controlSeconds", "Airtime of control (s)"),
            Map.entry("airtime.controlShare", "Control's share of airtime" + PERCENT),
            Map.entry("forwarded", "Forwarded (packets)"),
            Map.entry("dropped", "Dropped (packets)"),
            Map.entry("joules", "Energy (J)"),
            Map.entry("energy.joules", "Energy (J)"),
            Map.entry("energy.joulesPerBit", "Energy for each delivered bit (J)"),
            Map.entry("transport.rttMs", "Round-trip time (ms)"),
            Map.entry("transport.completionS.mean", "Mean completion time (s)"),
            Map.entry("transport.completionS.p50", "Median completion time (s)"),
            Map.entry("transport.completionS.p95", "95th percentile of completion time (s)"),
            Map.entry("transport.completionS.p99", "99th percentile of completion time (s)"),
            Map.entry("rttMs", "Round-trip time (ms)"));

    /** The unit that a figure's name may end in. */
    private static final Pattern WITH_UNIT =
            Pattern.compile("(.*[a-z0-9])(Ms|S|Seconds|Kbps|Pps|Joules|Packets|Bytes)");

    private static final Map<String, String> UNITS = Map.of(
            "seconds",
            "s",
            "joules",
            "J",
            "pps",
            "packets/s",
            "kpps",
            "1000 packets/s",
            "kbps",
            "kbit/s",
            "Mbps",
            "Mbit/s",
            "bps",
            "bit/s",
            "us",
            "µs");

    private static final Pattern OF_PART = Pattern.compile("(flow|class|event)e?s\\.(\\d+)\\.(.*)");

    private static final Map<String, String> KEYS = Map.of(
            "traffic.rate", "Offered load",
            "traffic.size", "Packet size",
            "traffic.from", "Source",
            "traffic.to", "Destination",
            "routing", "Protocol",
            "mac", "MAC",
            "mac.queue", "Queue limit",
            "channel.p", "Delivery probability of a link",
            "topology.nodes", "Number of nodes");

    private Words() {}

    /** What a figure is multiplied by for people: 100 for a share, which they read in percent. */
    static double factor(String figure) {
        return ofFigure(figure).endsWith(PERCENT) ? 100 : 1;
    }

    /** For the figure times its {@link #factor}. */
    static String ofFigure(String figure) {
        if (FIGURES.containsKey(figure)) {
            return FIGURES.get(figure);
        }
        Matcher part = OF_PART.matcher(figure);
        if (part.matches()) {
            return capitalised(part.group(1)) + " " + part.group(2) + ": " + lowered(ofFigure(part.group(3)));
        }
        if (figure.startsWith(RunRecord.LOSS)) {
            return "Dropped as " + figure.substring(RunRecord.LOSS.length()) + " (packets)";
        }
        String name = figure.replaceFirst("^(observers|protocol|transport|energy)\\.", "");
        Matcher unit = WITH_UNIT.matcher(name);
        return unit.matches() ? withUnit(spaced(unit.group(1)), unit.group(2).toLowerCase(Locale.ROOT)) : spaced(name);
    }

    /** For the figure as it is in the tables. */
    static String ofPlainFigure(String figure) {
        return ofFigure(figure).replace(PERCENT, " (share)");
    }

    static String ofKey(String key) {
        String general = key.replaceAll("\\.\\d+(?=\\.|$)|\\.type$", "");
        String last = general.substring(general.lastIndexOf('.') + 1);
        return KEYS.getOrDefault(general, spaced(last.length() > 3 ? last : general));
    }

    /** With the unit of its numbers, if it has any. */
    static String ofKey(Axis axis) {
        return ofKey(
                axis.key(),
                Scale.of(axis).filter(Scale::isComplete).map(Scale::unit).orElse(""));
    }

    static String ofKey(String key, String unit) {
        return withUnit(ofKey(key), unit);
    }

    private static String withUnit(String words, String unit) {
        return unit.isEmpty() ? words : words + " (" + UNITS.getOrDefault(unit, unit) + ")";
    }

    private static String spaced(String name) {
        return capitalised(name.replaceAll("(?<=[a-z0-9])(?=[A-Z])|[.-]", " ").toLowerCase(Locale.ROOT));
    }

    private static String capitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    private static String lowered(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toLowerCase(Locale.ROOT) + text.substring(1);
    }
}
