package org.hoplab.topology.file;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.hoplab.api.InputFile;
import org.hoplab.api.InputFile.Column;
import org.hoplab.api.InputFile.Row;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;

/**
 * Reads a k7 connectivity trace: a row for each burst of frames on one channel, and each node that heard any of it. A
 * link's delivery is the mean over the bursts, and then over the channels.
 */
final class K7Trace {
    static final String NAME = "k7";

    private static final Column TIME = Column.named("datetime");
    private static final Column PDR = Column.named("pdr");
    private static final Column CHANNEL = Column.named("channel", "channels");
    private static final List<Column> OPTIONAL =
            List.of(CHANNEL, Column.named("mean_rssi"), Column.named("tx_count"), Column.named("transaction_id"));
    private static final String NO_CHANNEL = "";
    private static final Pattern MENTIONS_PDR = Pattern.compile("(?i)pdr");

    private record Sender(int node, String channel) {}

    private record Heard(double sum, int rows) {
        Heard plus(Heard other) {
            return new Heard(sum + other.sum, rows + other.rows);
        }
    }

    private final Draft draft;
    private final Map<Direction, Map<String, Heard>> heard = new LinkedHashMap<>();
    private final Set<String> channels = new TreeSet<>();

    /** A burst that a node missed has no row, so a sender's bursts are counted at the node that heard most. */
    private final Map<Sender, Integer> bursts = new HashMap<>();

    private K7Trace(Draft draft) {
        this.draft = draft;
    }

    static Optional<Format> recognise(InputFile file) {
        // Seeking a header that is not there takes a while.
        return MENTIONS_PDR.matcher(file.text()).find() && file.hasColumns(TIME, Column.SOURCE, Column.TARGET, PDR)
                ? Optional.of(new Format(NAME, (draft, settings) -> new K7Trace(draft).read(settings)))
                : Optional.empty();
    }

    private void read(Settings settings) {
        draft.file()
                .table(List.of(TIME, Column.SOURCE, Column.TARGET, PDR), OPTIONAL)
                .orElseThrow()
                .rows()
                .forEach(this::add);
        Optional<String> chosen = settings.find(Options.RADIO_CHANNEL).map(Object::toString);
        if (chosen.isPresent() && !channels.contains(chosen.get())) {
            throw settings.error(
                    Options.RADIO_CHANNEL,
                    draft.file().name() + " has "
                            + (channels.isEmpty()
                                    ? "no channel numbers"
                                    : "the channels " + String.join(", ", channels)));
        }
        if (chosen.isEmpty() && channels.size() > 1) {
            draft.file()
                    .warn("each link has its mean delivery over " + channels.size()
                            + " channels; topology.radio-channel picks one");
        }
        heard.forEach((direction, byChannel) -> {
            if (chosen.isEmpty() || byChannel.containsKey(chosen.get())) {
                double delivery = chosen.map(channel -> delivery(direction, channel, byChannel))
                        .orElseGet(() -> mean(direction, byChannel));
                draft.addOneWay(direction, new Quality(delivery, OptionalDouble.empty()));
            }
        });
    }

    private void add(Row row) {
        if (!row.has(Column.SOURCE) || !row.has(Column.TARGET) || !row.has(PDR)) {
            draft.leaveOut("row", "without src, dst or pdr");
            return;
        }
        String channel = row.has(CHANNEL) ? row.name(CHANNEL).replace("[", "").replace("]", "") : NO_CHANNEL;
        Heard once = new Heard(row.get(PDR, Type.PROBABILITY, ""), 1);
        draft.direction(row.name(Column.SOURCE), row.name(Column.TARGET), row.line())
                .ifPresent(direction -> {
                    Heard all = heard.computeIfAbsent(direction, key -> new TreeMap<>())
                            .merge(channel, once, Heard::plus);
                    bursts.merge(new Sender(direction.from(), channel), all.rows(), Math::max);
                    if (!channel.equals(NO_CHANNEL)) {
                        channels.add(channel);
                    }
                });
    }

    /** Rows without a channel count only for a link that has no others. */
    private double mean(Direction direction, Map<String, Heard> byChannel) {
        if (byChannel.keySet().equals(Set.of(NO_CHANNEL))) {
            return delivery(direction, NO_CHANNEL, byChannel);
        }
        return byChannel.keySet().stream()
                        .filter(channels::contains)
                        .map(channel -> delivery(direction, channel, byChannel))
                        .reduce(0.0, Double::sum)
                / channels.size();
    }

    private double delivery(Direction direction, String channel, Map<String, Heard> byChannel) {
        return requireNonNull(byChannel.get(channel)).sum()
                / requireNonNull(bursts.get(new Sender(direction.from(), channel)));
    }
}
