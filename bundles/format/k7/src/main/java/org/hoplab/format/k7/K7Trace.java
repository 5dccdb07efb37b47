package org.hoplab.format.k7;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hoplab.api.InputFile;
import org.hoplab.api.InputFile.Column;
import org.hoplab.api.InputFile.Row;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.format.NetworkBuilder;

/**
 * Reads a k7 connectivity trace: a row for each burst of frames on one channel, and each node that heard any of it. A
 * link's delivery is the mean over the bursts, and then over the channels.
 */
final class K7Trace {
    private static final Column TIME = Column.named("datetime");
    private static final Column PDR = Column.named("pdr");
    private static final Column CHANNEL = Column.named("channel", "channels");
    private static final List<Column> REQUIRED = List.of(TIME, Column.SOURCE, Column.TARGET, PDR);
    private static final List<Column> OPTIONAL =
            List.of(CHANNEL, Column.named("mean_rssi"), Column.named("tx_count"), Column.named("transaction_id"));
    private static final String NO_CHANNEL = "";
    private static final Pattern NODE_COUNT = Pattern.compile("\\s*\\{[^\\n]{0,2000}?\"node_count\": ?(\\d{1,6})\\b");

    private record Pair(String source, String target) {}

    private record Sender(String node, String channel) {}

    /** The rows of one link on one channel, from this line on. */
    private record Heard(double sum, int rows, int line) {
        Heard plus(Heard other) {
            return new Heard(sum + other.sum, rows + other.rows, line);
        }
    }

    private final InputFile file;
    private final NetworkBuilder network;
    private final Map<Pair, SortedMap<String, Heard>> heard = new LinkedHashMap<>();
    private final Set<String> channels = new TreeSet<>();
    private final Set<String> nodes = new HashSet<>();

    /** A burst that a node missed has no row, so a sender's bursts are counted at the node that heard most. */
    private final Map<Sender, Integer> bursts = new HashMap<>();

    K7Trace(InputFile file, NetworkBuilder network) {
        this.file = file;
        this.network = network;
    }

    static boolean hasHeader(InputFile file) {
        return file.hasColumns(REQUIRED.toArray(Column[]::new));
    }

    void read(Settings settings) {
        file.table(REQUIRED, OPTIONAL).orElseThrow().rows().forEach(this::add);
        Optional<String> chosen = settings.find(K7Plugin.RADIO_CHANNEL).map(Object::toString);
        if (chosen.isPresent() && !channels.contains(chosen.get())) {
            throw settings.error(
                    K7Plugin.RADIO_CHANNEL,
                    file.name() + " has "
                            + (channels.isEmpty()
                                    ? "no channel numbers"
                                    : "the channels " + String.join(", ", channels)));
        }
        if (chosen.isEmpty() && channels.size() > 1) {
            file.warn("each link has its mean delivery over " + channels.size()
                    + " channels; topology.radio-channel picks one");
        }
        heard.forEach((pair, byChannel) ->
                addLink(pair, byChannel, chosen.map(Set::of).orElseGet(() -> channelsOf(byChannel))));
        Matcher header = NODE_COUNT.matcher(file.text());
        if (header.lookingAt()) {
            file.leaveOut(
                    Integer.parseInt(header.group(1)) - nodes.size(),
                    "node",
                    "that the header counts and no row names");
        }
    }

    private void add(Row row) {
        if (!row.has(Column.SOURCE) || !row.has(Column.TARGET) || !row.has(PDR)) {
            network.leaveOut("row", "without src, dst or pdr");
            return;
        }
        Pair pair = new Pair(row.name(Column.SOURCE), row.name(Column.TARGET));
        for (String node : List.of(pair.source(), pair.target())) {
            if (nodes.add(node)) {
                network.node(node, row.line());
            }
        }
        if (pair.source().equals(pair.target())) {
            network.leaveOut("row", "from a node to itself");
            return;
        }
        String channel = row.has(CHANNEL) ? row.name(CHANNEL).replace("[", "").replace("]", "") : NO_CHANNEL;
        Heard all = heard.computeIfAbsent(pair, key -> new TreeMap<>())
                .merge(channel, new Heard(row.get(PDR, Type.PROBABILITY, ""), 1, row.line()), Heard::plus);
        bursts.merge(new Sender(pair.source(), channel), all.rows(), Math::max);
        if (!channel.equals(NO_CHANNEL)) {
            channels.add(channel);
        }
    }

    /** Rows without a channel count only for a link that has no others. */
    private Set<String> channelsOf(Map<String, Heard> byChannel) {
        return byChannel.keySet().equals(Set.of(NO_CHANNEL)) ? byChannel.keySet() : channels;
    }

    private void addLink(Pair pair, SortedMap<String, Heard> byChannel, Set<String> counted) {
        double sum = 0;
        int line = 0;
        for (Map.Entry<String, Heard> entry : byChannel.entrySet()) {
            Heard rows = entry.getValue();
            if (counted.contains(entry.getKey())) {
                sum += rows.sum() / requireNonNull(bursts.get(new Sender(pair.source(), entry.getKey())));
                line = rows.line();
            } else {
                String why = entry.getKey().equals(NO_CHANNEL) ? "whose channel is unknown" : "of other channels";
                IntStream.range(0, rows.rows()).forEach(row -> network.leaveOut("row", why));
            }
        }
        if (line > 0) {
            // Nothing came back unless the trace has rows of that too.
            network.link(pair.source(), pair.target(), line)
                    .delivery(sum / counted.size(), 0)
                    .oneWay();
        }
    }
}
