package org.hoplab.topology.file;

import java.util.Locale;
import java.util.Optional;
import org.hoplab.api.InputFile;
import org.hoplab.api.InputFile.Column;
import org.hoplab.api.InputFile.Row;
import org.hoplab.api.Type;

/** Turns the costs of a NetJSON graph into delivery probabilities, where its metric allows that. */
final class Costs {
    static final String WHY_BROKEN = "with a cost of 4096 or more, which is OLSR's mark for a broken one";

    private static final Column COST = Column.named("cost");
    private static final double BROKEN = 4096;

    /** OLSR counts in this part of a transmission, and some exports pass that on. */
    private static final double FIXED_POINT = 1024;

    private double least = Double.POSITIVE_INFINITY;
    private int present;
    private int missing;
    private boolean isEtx;
    private double unit = 1;

    /** Sees a link ahead of reading it. */
    void survey(JsonObjects.Item link) {
        Optional<String> cost = link.text("cost");
        present += cost.isPresent() ? 1 : 0;
        missing += cost.isPresent() ? 0 : 1;
        cost.filter(text -> text.matches("\\d{1,20}(\\.\\d{1,40})?"))
                .ifPresent(text -> least = Math.min(least, Double.parseDouble(text)));
    }

    /** Decides what the costs mean, once all have been seen. */
    void settle(JsonObjects.Item graph, InputFile file) {
        String metric = graph.text("metric").orElse("");
        String protocol = graph.text("protocol").orElse("").toLowerCase(Locale.ROOT);
        isEtx = metric.toLowerCase(Locale.ROOT).startsWith("etx")
                || (metric.isEmpty() && protocol.matches("olsrd?(v1)?"));
        if (!isEtx) {
            file.leaveOut(
                    present,
                    "cost",
                    (metric.isEmpty() ? "without a metric" : "in the metric '" + metric + "'")
                            + ", since only ETX tells a link's delivery; every link has p = 1");
            return;
        }
        if (least >= FIXED_POINT && least < BROKEN) {
            unit = FIXED_POINT;
            file.warn("no cost is below 1024, so they are read as OLSR's ETX times 1024");
        }
        if (least < 1) {
            file.warn("links with an ETX below 1 are taken to have p = 1");
        }
        if (missing > 0) {
            file.warn("links without a cost are taken to have p = 1 (" + missing + " of " + (present + missing) + ")");
        }
    }

    /** 0 for a broken link. */
    double deliveryOf(Row link) {
        if (!isEtx || !link.has(COST)) {
            return 1;
        }
        boolean infinite = link.text(COST).toLowerCase(Locale.ROOT).startsWith("inf");
        double etx = infinite ? BROKEN : link.get(COST, Type.NUMBER.atLeast(0), "") / unit;
        return etx >= BROKEN ? 0 : Quality.deliveryOfEtx(etx);
    }
}
