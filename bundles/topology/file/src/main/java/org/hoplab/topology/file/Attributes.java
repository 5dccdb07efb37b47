package org.hoplab.topology.file;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hoplab.api.InputFile;
import org.hoplab.api.InputFile.Column;
import org.hoplab.api.InputFile.Excerpt;
import org.hoplab.api.InputFile.Row;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;

/** Reads links' qualities from the columns of a table, or from the attributes of the same names in a graph. */
final class Attributes {
    static final Column BANDWIDTH = Column.named("bandwidth");

    private static final Column P =
            Column.named("p", "probability", "prob", "pdr", "prr", "delivery", "delivery_ratio");
    private static final Column ETX = Column.named("etx");
    private static final Column WEIGHT = Column.named("weight");
    static final List<Column> COLUMNS = List.of(P, ETX, WEIGHT, BANDWIDTH);

    private static final List<Column> IDENTIFYING = List.of(Column.SOURCE, Column.TARGET, Column.named("id", "key"));
    private static final Pattern NUMERIC = Pattern.compile("[-+]?\\.?\\d");
    private static final int MOST_NAMED = 10;

    private final InputFile file;
    private final Set<String> unknownFigures = new LinkedHashSet<>();
    private final Optional<Options.Weights> weights;
    private int rated;
    private int unrated;
    private int weighted;

    Attributes(InputFile file, Settings settings) {
        this.file = file;
        weights = settings.find(Options.WEIGHT);
    }

    static OptionalDouble bandwidthOf(Row link) {
        return link.find(BANDWIDTH, Type.BIT_RATE, "kbps")
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty());
    }

    /** For a link of a graph, which has no header to say what is left out. */
    Quality qualityOf(int line, Map<String, Excerpt> values) {
        Quality quality = qualityOf(file.row(line, values));
        if (rated == 0) {
            values.forEach(this::noteIfUnknown);
        }
        return quality;
    }

    private void noteIfUnknown(String name, Excerpt value) {
        if (unknownFigures.size() < MOST_NAMED && NUMERIC.matcher(value.text()).lookingAt()) {
            Row alone = file.row(value.line(), Map.of(name, value));
            if (COLUMNS.stream().noneMatch(alone::has) && IDENTIFYING.stream().noneMatch(alone::has)) {
                unknownFigures.add(name);
            }
        }
    }

    Quality qualityOf(Row link) {
        Optional<Double> delivery =
                byWeight(link).or(() -> link.find(P, Type.PROBABILITY, "")).or(() -> byEtx(link, ETX));
        rated += delivery.isPresent() ? 1 : 0;
        unrated += delivery.isPresent() ? 0 : 1;
        weighted += link.has(WEIGHT) ? 1 : 0;
        return new Quality(delivery.orElse(1.0), bandwidthOf(link));
    }

    private Optional<Double> byWeight(Row link) {
        return switch (weights.orElse(Options.Weights.IGNORE)) {
            case IGNORE -> Optional.empty();
            case P -> link.find(WEIGHT, Type.PROBABILITY, "");
            case ETX -> byEtx(link, WEIGHT);
        };
    }

    private static Optional<Double> byEtx(Row link, Column column) {
        return link.find(column, Type.NUMBER.atLeast(1), "").map(Quality::deliveryOfEtx);
    }

    /** Says what was assumed, once all links are read. */
    void report() {
        if (weights.isEmpty()) {
            file.leaveOut(weighted, "weight", "of unknown meaning; topology.weight=p or topology.weight=etx gives it");
        } else if (weights.get() != Options.Weights.IGNORE && weighted == 0) {
            file.warn("no link has a weight, so topology.weight has no effect");
        }
        if (rated == 0) {
            file.leaveOut(
                    unknownFigures.size(),
                    "link attribute",
                    unknownFigures.stream().collect(Collectors.joining("', '", "('", "')"))
                            + ", so every link has p = 1; known attributes: p, etx, weight, bandwidth");
        } else if (unrated > 0) {
            file.warn("links without p are taken to have p = 1 (" + unrated + " of " + (rated + unrated) + ")");
        }
    }
}
