package org.hoplab.format.maps;

import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.hoplab.api.InputFile;
import org.hoplab.api.InputFile.Excerpt;
import org.hoplab.api.format.NetworkBuilder;
import org.hoplab.api.format.NetworkBuilder.LinkEntry;

/** Makes links of a routing daemon's costs, where its metric tells a link's delivery. */
final class Costs {
    private enum Metric {
        ETX,
        /** batadv-vis writes 255 over the TQ, and netdiff passes that on. */
        TQ,
        OTHER
    }

    private static final Pattern NUMBER = Pattern.compile("\\d{1,20}(\\.\\d{1,40})?([eE][-+]?\\d{1,2})?");

    /** OLSR's ETX for a broken link. One that works has at most about 100. */
    private static final double BROKEN = 4096;

    /** OLSR counts in this part of a transmission, and some exports pass that on. */
    private static final double FIXED_POINT = 1024;

    /** The metric etx_ffeth gives Ethernet a tenth of a perfect link's cost, rounded down. */
    private static final double ETHERNET = 0.099;

    private static final double FULL_TQ = 255;

    private final InputFile file;
    private final DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
    private boolean areWhole = true;
    private boolean someOnlyRaw;

    private Metric metric = Metric.OTHER;
    private String whyUnread = "";
    private double unit = 1;
    private double broken = BROKEN;
    private boolean marksCables;
    private DoubleUnaryOperator tqOfCost = cost -> 1 / cost;

    Costs(InputFile file) {
        this.file = file;
    }

    /** Sees a cost ahead of reading it. */
    void survey(String text) {
        if (NUMBER.matcher(text).matches() && Double.parseDouble(text) > 0) {
            double cost = Double.parseDouble(text);
            seen.accept(cost);
            areWhole &= cost == Math.rint(cost);
            someOnlyRaw |= cost != BROKEN && cost < BROKEN * FIXED_POINT;
        }
    }

    /** Decides what the costs mean, once all have been seen. */
    void settle(String protocol, String metricName) {
        String daemon = protocol.toLowerCase(Locale.ROOT);
        String name = metricName.toLowerCase(Locale.ROOT);
        if (name.startsWith("etx") || (name.isEmpty() && daemon.matches("olsrd?(v1)?"))) {
            metric = Metric.ETX;
            marksCables = name.equals("etx_ffeth");
            settleEtx(daemon.startsWith("babel"));
        } else if (name.equals("tq")) {
            metric = Metric.TQ;
            settleTq();
        } else {
            whyUnread = (name.isEmpty() ? "without a metric" : "in the metric '" + metricName + "'")
                    + ", since only ETX and TQ tell a link's delivery; such a link has p = 1";
        }
    }

    private void settleEtx(boolean isBabel) {
        if (isBabel && areWhole && seen.getMin() >= BabelCosts.WIRED) {
            unit = BabelCosts.ONE_TRANSMISSION;
            broken = BabelCosts.INFINITE / unit;
            file.warn("the costs are read as Babel's: ETX times 256");
        } else if (seen.getMin() >= ETHERNET * FIXED_POINT && someOnlyRaw) {
            unit = FIXED_POINT;
            file.warn("no cost is below 100, so they are read as OLSR's ETX times 1024");
        } else if (seen.getMin() < ETHERNET / 2) {
            // netdiff divides by 1024 also what a newer olsrd has divided already.
            unit = 1 / FIXED_POINT;
            file.warn("a cost is below 0.05, so they are read as OLSR's ETX divided by 1024");
        }
        if (seen.getMin() / unit < 0.999 && !marksCables) {
            file.warn("links with an ETX below 1 are taken as radio links with p = 1, though they may be cables");
        }
    }

    private void settleTq() {
        if (seen.getMin() < 1 && seen.getMax() <= 1) {
            tqOfCost = cost -> cost;
            file.warn("no cost is above 1, so each is read as the TQ itself");
        } else if (areWhole && seen.getMin() > 1 && seen.getMax() > FULL_TQ / 2 && seen.getMax() <= FULL_TQ) {
            tqOfCost = cost -> cost / FULL_TQ;
            file.warn("the costs are whole numbers up to 255, so they are read as TQs of which 255 is perfect");
        }
    }

    /** Adds a link, unless its cost marks it as broken. */
    Optional<LinkEntry> link(String source, String target, Optional<Excerpt> text, int line, NetworkBuilder network) {
        if (text.isEmpty() || text.get().text().isEmpty() || metric == Metric.OTHER) {
            text.ifPresent(cost -> network.leaveOut("cost", whyUnread));
            return Optional.of(network.link(source, target, line));
        }
        double cost = costIn(text.get()) / unit;
        if (cost >= broken || (metric == Metric.TQ && cost == 0)) {
            network.leaveOut(
                    "link",
                    metric == Metric.ETX && broken == BROKEN
                            ? "with a cost of 4096 or more, which is OLSR's mark for a broken one"
                            : "whose cost marks it as broken");
            return Optional.empty();
        }
        LinkEntry link = network.link(source, target, line);
        if (metric == Metric.TQ) {
            return Optional.of(link.tq(tqOfCost.applyAsDouble(cost)));
        }
        if (marksCables && cost < 2 * ETHERNET) {
            link.type("ethernet");
        }
        return Optional.of(link.etx(Math.max(1, cost)));
    }

    private double costIn(Excerpt text) {

        if (text.text().toLowerCase(Locale.ROOT).startsWith("inf")) {
            return Double.POSITIVE_INFINITY;
        }
        double cost = file.number(text.text(), text.line());
        if (cost < 0) {
            throw file.error(text.line(), "the cost " + text.text() + " is negative");
        }
        return cost;
    }
}
