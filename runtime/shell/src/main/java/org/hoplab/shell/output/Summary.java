package org.hoplab.shell.output;

import static org.hoplab.experiment.format.Digits.UNDEFINED;
import static org.hoplab.experiment.format.Digits.count;
import static org.hoplab.experiment.format.Digits.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoplab.engine.Result;
import org.hoplab.experiment.format.Digits;
import org.hoplab.scenario.Event;
import org.hoplab.scenario.Scenario;
import org.hoplab.scenario.text.Quantities;

/** A result as a short table for people. */
public final class Summary {

    private Summary() {}

    public static String of(Result result) {
        return Stream.of(
                        heading(result),
                        Columns.of("ll", figures(result)),
                        Breakdown.byClass(result),
                        Breakdown.byFlow(result.flows()),
                        Breakdown.ofAdmission(result.flows()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("\n\n"));
    }

    private static String heading(Result result) {
        Scenario scenario = result.scenario();
        StringBuilder heading = new StringBuilder()
                .append(scenario.layers().routing().plugin().name())
                .append(" over ")
                .append(scenario.layers().mac().plugin().name())
                .append(" and ")
                .append(scenario.layers().channel().plugin().name())
                .append(": ")
                .append(scenario.topology().size())
                .append(" nodes, ")
                .append(Quantities.formatTime(scenario.duration()));
        if (scenario.warmup() > 0) {
            heading.append(" (measured from ")
                    .append(Quantities.formatTime(scenario.warmup()))
                    .append(')');
        }
        heading.append(", seed ").append(scenario.seed());
        for (Event event : scenario.events()) {
            heading.append("\nat ")
                    .append(Quantities.formatTime(event.at()))
                    .append(' ')
                    .append(Columns.printable(event.action().summary()));
        }
        return heading.toString();
    }

    private static List<List<String>> figures(Result result) {
        Result.Packets packets = result.packets();
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "Delivered",
                Breakdown.share(packets.delivered(), packets.generated()) + "  (" + count(packets.delivered()) + " of "
                        + count(packets.generated()) + " packets)"));
        rows.add(List.of("Dropped", dropped(packets)));
        rows.add(List.of("In flight", count(packets.inFlight())));
        if (packets.duplicates() > 0) {
            rows.add(List.of("Duplicates", count(packets.duplicates())));
        }
        rows.add(List.of(
                "Goodput",
                result.goodputKbps().isEmpty()
                        ? UNDEFINED
                        : figure(result.goodputKbps().getAsDouble()) + " kbit/s"));
        rows.add(List.of(
                "Delay",
                result.delayMs()
                        .map(delay -> figure(delay.mean()) + " ms mean  (p50 " + figure(delay.p50()) + ", p95 "
                                + figure(delay.p95()) + ", p99 " + figure(delay.p99()) + ")")
                        .orElse(UNDEFINED)));
        if (result.stability().isUnstable()) {
            rows.add(List.of("", "unstable: " + result.stability().explanation()));
        }
        rows.add(List.of(
                "Hops",
                result.hops()
                        .map(hops -> figure(hops.mean()) + " mean  (most " + hops.max() + ")")
                        .orElse(UNDEFINED)));
        rows.add(List.of(
                "Transmissions",
                count(result.transmissions().data()) + " data, "
                        + count(result.transmissions().control()) + " control"
                        + (result.airtime().controlSeconds() > 0
                                ? "  ("
                                        + Digits.percent(
                                                result.airtime().controlShare().orElseThrow()) + " of the airtime)"
                                : "")));
        if (!result.globalKnowledge().isEmpty()) {
            rows.add(List.of("Global knowledge", String.join(", ", result.globalKnowledge())));
        }
        rows.add(List.of("Fingerprint", result.fingerprint()));
        return rows;
    }

    private static String dropped(Result.Packets packets) {
        String reasons = Digits.counts(packets.dropped());
        return count(packets.droppedTotal()) + (reasons.isEmpty() ? "" : "  (" + reasons + ")");
    }
}
