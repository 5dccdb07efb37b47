package org.hoplab.format.maps;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hoplab.api.InputFile;
import org.hoplab.api.format.NetworkBuilder.LinkEntry;
import org.hoplab.format.maps.JsonObjects.Item;

/** On a Babel link, the map server yanic fills the fields for TQ with 1 - cost / 65535, where the cost is 256 times the ETX. */
final class BabelCosts {
    static final double INFINITE = 65_535;
    static final double ONE_TRANSMISSION = 256;
    static final double WIRED = 96;

    private static final List<String> FIELDS = List.of("source_tq", "target_tq");
    private static final Pattern FRACTION = Pattern.compile("[01](\\.\\d{1,40})?");
    private static final int FULL_TQ = 255;

    /** yanic writes 32-bit floats, which are this close to the cost that they stand for. */
    private static final double ROUNDING = 0.01;

    private boolean allFitCosts = true;
    private boolean someFitsNoTq;
    private int corrected;

    /** Sees a link ahead of reading it. A converted map has lost its addresses, so its figures have to tell. */
    void survey(Item link) {
        allFitCosts &= link.text("source_addr").isEmpty();
        for (String field : FIELDS) {
            link.text(field).filter(FRACTION.asMatchPredicate()).ifPresent(text -> {
                double figure = Double.parseDouble(text);
                allFitCosts &= isWhole((1 - figure) * INFINITE) && (figure == 0 || figure > 0.5);
                someFitsNoTq |= text.length() > "0.12345".length() && !isWhole(figure * FULL_TQ);
            });
        }
    }

    private static boolean isWhole(double value) {
        return Math.abs(value - Math.rint(value)) < ROUNDING;
    }

    /** Babel's neighbours have link-local IPv6 addresses, and batman-adv's have MAC addresses. */
    private boolean isBabel(Item link) {
        return (allFitCosts && someFitsNoTq)
                || Stream.of("source_addr", "target_addr")
                        .flatMap(key -> link.text(key).stream())
                        .anyMatch(address -> address.toLowerCase(Locale.ROOT).startsWith("fe80:"));
    }

    void correct(Item item, LinkEntry link, InputFile file) {
        if (FIELDS.stream().anyMatch(item.values()::containsKey) && isBabel(item)) {
            double[] deliveries = FIELDS.stream()
                    .mapToDouble(
                            field -> deliveryOf(file.number(item.text(field).orElse("0"), item.line())))
                    .toArray();
            link.delivery(deliveries[0], deliveries[1]);
            corrected++;
        }
    }

    private static double deliveryOf(double figure) {
        double cost = Math.rint((1 - figure) * INFINITE);
        return cost >= INFINITE ? 0 : 1 / Math.sqrt(Math.max(1, cost / ONE_TRANSMISSION));
    }

    void report(InputFile file) {
        if (corrected > 0) {
            file.warn("the TQ fields of Babel's links (" + corrected
                    + ") hold 1 - cost/65535, so their delivery is taken from that cost");
        }
    }
}
