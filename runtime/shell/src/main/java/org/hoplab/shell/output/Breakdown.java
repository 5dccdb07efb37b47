package org.hoplab.shell.output;

import static org.hoplab.experiment.format.Digits.UNDEFINED;
import static org.hoplab.experiment.format.Digits.count;
import static org.hoplab.experiment.format.Digits.figure;

import java.util.Comparator;
import java.util.List;
import org.hoplab.engine.Result;
import org.hoplab.experiment.format.Digits;

/** The tables under a {@link Summary}. One that would add nothing to it is empty. */
final class Breakdown {
    private static final int FLOWS_SHOWN = 8;

    private Breakdown() {}

    static String byClass(Result result) {
        return result.classes().size() < 2
                ? ""
                : new Listing<>(
                                List.copyOf(result.classes().entrySet()),
                                "lrrrr",
                                List.of("Class", "Packets", "Delivered", "kbit/s", "Delay ms"),
                                entry -> List.of(
                                        entry.getKey().toString(),
                                        count(entry.getValue().generated()),
                                        share(
                                                entry.getValue().delivered(),
                                                entry.getValue().generated()),
                                        figure(entry.getValue().goodputKbps().orElse(Double.NaN)),
                                        entry.getValue()
                                                .delayMs()
                                                .map(delay -> figure(delay.mean()))
                                                .orElse(UNDEFINED)))
                        .table();
    }

    /** The flows that asked for a bandwidth, or of a few flows all that have an estimate. */
    static String ofAdmission(List<Result.FlowResult> flows) {
        List<Result.FlowResult> asking = flows.stream()
                .filter(flow -> flow.admission().requestedKbps().isPresent()
                        || (flows.size() <= FLOWS_SHOWN
                                && flow.admission().estimateKbps().isPresent()))
                .toList();
        return asking.isEmpty()
                ? ""
                : new Listing<>(
                                        asking.stream().limit(FLOWS_SHOWN).toList(),
                                        "llrrl",
                                        List.of("From", "To", "Asked kbit/s", "Estimate kbit/s", "Admitted"),
                                        flow -> List.of(
                                                flow.from(),
                                                flow.to(),
                                                figure(flow.admission()
                                                        .requestedKbps()
                                                        .orElse(Double.NaN)),
                                                figure(flow.admission()
                                                        .estimateKbps()
                                                        .orElse(Double.NaN)),
                                                flow.admission()
                                                        .answer()
                                                        .map(admitted -> admitted ? "yes" : "no")
                                                        .orElse("not yet")))
                                .table()
                        + (asking.size() > FLOWS_SHOWN
                                ? "\nThe first " + FLOWS_SHOWN + " of " + asking.size()
                                        + " requests; --json has them all."
                                : "");
    }

    /** All of a few flows; of many, those that fare worst. */
    static String byFlow(List<Result.FlowResult> flows) {
        if (flows.size() < 2) {
            return "";
        }
        boolean many = flows.size() > FLOWS_SHOWN + 2;
        Comparator<Result.FlowResult> worstFirst = Comparator.<Result.FlowResult>comparingDouble(
                        flow -> flow.generated() == 0 ? 1 : (double) flow.delivered() / (double) flow.generated())
                .thenComparingDouble(
                        flow -> -flow.delayMs().map(Result.Delay::mean).orElse(0.0));
        List<Result.FlowResult> shown =
                many ? flows.stream().sorted(worstFirst).limit(FLOWS_SHOWN).toList() : flows;
        String table = new Listing<>(
                        shown,
                        "llrrrr",
                        List.of("From", "To", "Packets", "Delivered", "kbit/s", "Delay ms"),
                        flow -> List.of(
                                flow.from(),
                                flow.to(),
                                count(flow.generated()),
                                share(flow.delivered(), flow.generated()),
                                figure(flow.goodputKbps().orElse(Double.NaN)),
                                flow.delayMs()
                                        .map(delay -> figure(delay.mean()))
                                        .orElse(UNDEFINED)))
                .table();
        return many
                ? table + "\nThe worst " + FLOWS_SHOWN + " of " + flows.size() + " flows; --json has them all."
                : table;
    }

    static String share(long part, long whole) {
        return Digits.percent((double) part / (double) whole);
    }
}
