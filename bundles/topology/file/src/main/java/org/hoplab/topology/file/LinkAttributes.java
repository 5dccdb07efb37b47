package org.hoplab.topology.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.hoplab.api.InputFile;
import org.hoplab.api.InputFile.Column;
import org.hoplab.api.InputFile.Excerpt;
import org.hoplab.api.InputFile.Row;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;

/** Reads a link from the columns of a table, or from the attributes of the same names in a graph. */
final class LinkAttributes {
    private static final Column P =
            Column.named("p", "probability", "prob", "pdr", "prr", "delivery", "delivery_ratio");
    private static final Column ETX = Column.named("etx");
    private static final Column WEIGHT = Column.named("weight");
    private static final Column BANDWIDTH = Column.named("bandwidth");
    private static final Column MEDIUM = Column.named("medium");
    private static final Column TQ = Column.named("tq");
    private static final Column SOURCE_TQ = Column.named("source_tq");
    private static final Column TARGET_TQ = Column.named("target_tq");

    /** OLSR's share of the target's packets that the source hears. */
    private static final Column LQ = Column.named("lq", "link_quality");

    /** The same share at the target, so the delivery from the source. */
    private static final Column NLQ = Column.named("nlq", "neighbor_link_quality");

    static final List<Column> COLUMNS =
            List.of(P, ETX, WEIGHT, BANDWIDTH, MEDIUM, TQ, SOURCE_TQ, TARGET_TQ, LQ, NLQ, Status.STATUS, Status.ONLINE);

    /** batman-adv counts TQ up to this. */
    private static final int FULL_TQ = 255;

    private static final Type<Double> ANY_TQ = Type.NUMBER.between(0, FULL_TQ);

    private final InputFile file;
    private final Settings settings;
    private final BiConsumer<String, String> leaveOut;
    private final Vocabulary vocabulary;
    private final Optional<Options.Weights> weights;

    /** The links whose TQ is still as the file has it. */
    private final List<DraftLink> withTq = new ArrayList<>();

    private int weighted;

    LinkAttributes(InputFile file, Settings settings, BiConsumer<String, String> leaveOut) {
        this.file = file;
        this.settings = settings;
        this.leaveOut = leaveOut;
        vocabulary = new Vocabulary(file, COLUMNS);
        weights = settings.find(Options.WEIGHT);
    }

    void readValues(Map<String, Excerpt> values, DraftLink link) {
        readRow(vocabulary.known(values, link.line), link);
    }

    void readRow(Row row, DraftLink link) {
        readQuality(row, link);
        weighted += row.has(WEIGHT) ? 1 : 0;
        row.find(BANDWIDTH, Type.BIT_RATE, "kbps").ifPresent(rate -> link.bandwidth = OptionalDouble.of(rate));
        if (row.has(MEDIUM)) {
            link.medium(row.text(MEDIUM));
        }
        link.isDown |= Status.isDown(row, leaveOut);
    }

    /** Of several figures, the one that tells most counts. */
    private void readQuality(Row row, DraftLink link) {
        Optional<Double> delivery = byWeight(row).or(() -> row.find(P, Type.PROBABILITY, ""));
        if (delivery.isPresent()) {
            link.delivery(delivery.get());
        } else if (row.has(SOURCE_TQ) || row.has(TARGET_TQ)) {
            link.rate(
                    DraftLink.Measure.TQ,
                    row.find(SOURCE_TQ, ANY_TQ, "").orElse(0.0),
                    row.find(TARGET_TQ, ANY_TQ, "").orElse(0.0),
                    true);
            withTq.add(link);
        } else if (row.has(LQ) && row.has(NLQ)) {
            link.delivery(row.get(NLQ, Type.PROBABILITY, ""), row.get(LQ, Type.PROBABILITY, ""));
        } else if (row.has(ETX)) {
            link.delivery(byEtx(row, ETX).orElseThrow());
        } else if (row.has(TQ)) {
            double tq = row.get(TQ, ANY_TQ, "");
            link.rate(DraftLink.Measure.TQ, tq, tq, false);
            withTq.add(link);
        } else if (row.has(LQ) || row.has(NLQ)) {
            leaveOut.accept("link quality value", "of OLSR without its other direction; lq and nlq are read together");
        }
    }

    private Optional<Double> byWeight(Row row) {
        return switch (weights.orElse(Options.Weights.IGNORE)) {
            case IGNORE -> Optional.empty();
            case P -> row.find(WEIGHT, Type.PROBABILITY, "");
            case ETX -> byEtx(row, WEIGHT);
        };
    }

    private static Optional<Double> byEtx(Row row, Column column) {
        return row.find(column, Type.NUMBER.atLeast(1), "").map(Quality::deliveryOfEtx);
    }

    /** Brings the TQs to the range from 0 to 1. Programs write them so, or up to 255, or as 255 over that. */
    void settleTq() {
        if (tqs().allMatch(tq -> tq <= 1)) {
            return;
        }
        DoubleUnaryOperator scale;
        if (tqs().allMatch(tq -> tq == Math.rint(tq))) {
            file.warn("the TQs are whole numbers beyond 1, so 255 is taken as perfect");
            scale = tq -> tq / FULL_TQ;
        } else if (withTq.stream().allMatch(link -> !link.hasTwoFigures && link.forward >= 1)) {
            file.warn(
                    "no TQ is below 1, so they are read as batadv-vis writes them: 1 is perfect, and 2 is half of that");
            scale = tq -> 1 / tq;
        } else {
            DraftLink first = withTq.stream()
                    .filter(link -> Math.max(link.forward, link.backward) > 1)
                    .findFirst()
                    .orElseThrow();
            throw file.error(first.line, "expected a TQ from 0 to 1, found " + Math.max(first.forward, first.backward));
        }
        for (DraftLink link : withTq) {
            link.forward = scale.applyAsDouble(link.forward);
            link.backward = scale.applyAsDouble(link.backward);
        }
    }

    private DoubleStream tqs() {
        withTq.removeIf(link -> link.measure != DraftLink.Measure.TQ);
        return withTq.stream().flatMapToDouble(link -> DoubleStream.of(link.forward, link.backward));
    }

    /** Says what was assumed of the links that are taken. */
    void report(List<DraftLink> taken) {
        if (weights.isEmpty()) {
            file.leaveOut(weighted, "weight", "of unknown meaning; topology.weight=p or topology.weight=etx gives it");
        } else if (weights.get() != Options.Weights.IGNORE && weighted == 0) {
            throw settings.error(Options.WEIGHT, "no link in " + file.name() + " has a weight");
        }
        long unrated = taken.stream()
                .filter(link -> link.measure == DraftLink.Measure.NONE)
                .count();
        vocabulary.report(
                "link attribute",
                (unrated == taken.size() ? ", so every link has p = 1" : "")
                        + "; known attributes: p, etx, tq, weight, bandwidth, medium, status");
        if (unrated > 0 && unrated < taken.size()) {
            file.warn("links without p are taken to have p = 1 (" + unrated + " of " + taken.size() + ")");
        }
    }
}
