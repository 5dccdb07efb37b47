package org.hoplab.experiment.reproduce;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import org.hoplab.api.experiment.Claim;
import org.hoplab.api.experiment.Condition;
import org.hoplab.api.experiment.Counterexamples;
import org.hoplab.api.experiment.Measure;
import org.hoplab.experiment.format.Csv;
import org.hoplab.experiment.format.Digits;
import org.hoplab.experiment.format.Tree;
import org.hoplab.experiment.store.PointSummary;

/** Gives claims their verdicts. */
record Judge(Meter meter) {
    Outcome judge(Claim claim) {
        List<Outcome> parts = claim.conditions().stream()
                .map(condition -> condition instanceof Condition.Within within
                        ? judge(within)
                        : judge((Condition.Stable) condition))
                .toList();
        return new Outcome(
                parts.stream()
                        .map(part -> part.measured() + (parts.size() > 1 ? ": " + Tree.word(part.verdict()) : ""))
                        .collect(Collectors.joining("\n")),
                parts.stream().map(Outcome::verdict).reduce(Verdict.HOLDS, Verdict::and));
    }

    private Outcome judge(Condition.Within within) {
        if (within.measure() instanceof Measure.Summary summary
                && summary.ofValues() instanceof Counterexamples range) {
            return judgeEveryRun(meter.read(summary.measure()), range);
        }
        Reading reading = meter.read(within.measure());
        return new Outcome(
                reading.text() + "; " + claimed(within.low(), within.high()),
                reading.within(within.low(), within.high()));
    }

    private static Outcome judgeEveryRun(Reading reading, Counterexamples range) {
        double[] values = reading.values();
        DoubleSummaryStatistics extremes =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        String spread = extremes.getCount() == 0
                ? ""
                : "; least " + Digits.figure(extremes.getMin()) + ", most " + Digits.figure(extremes.getMax());
        return new Outcome(
                reading.text() + spread + "; " + claimed(range.low(), range.high())
                        + " in every run, and outside that in " + (long) range.applyAsDouble(values) + " of "
                        + values.length,
                reading.withinInEveryRun(range.low(), range.high()));
    }

    private static String claimed(double low, double high) {
        if (!Double.isFinite(low)) {
            return "claimed below " + Csv.number(high);
        }
        return Double.isFinite(high)
                ? "claimed from " + Csv.number(low) + " to " + Csv.number(high)
                : "claimed above " + Csv.number(low);
    }

    /** As for an interval, one run is too few. */
    private Outcome judge(Condition.Stable stable) {
        PointSummary summary = meter.summary(stable.point());
        int agreeing = stable.expected() ? summary.runs() - summary.unstable() : summary.unstable();
        boolean clear = summary.failed() == 0 && summary.runs() > 1 && (agreeing == 0 || agreeing == summary.runs());
        return new Outcome(
                Points.name(stable.point()) + " unstable in " + summary.unstable() + " of "
                        + Digits.count(summary.runs(), "run")
                        + (summary.failed() > 0 ? ", and " + summary.failed() + " failed" : "")
                        + (stable.expected() ? "; claimed stable" : "; claimed unstable"),
                !clear ? Verdict.INCONCLUSIVE : agreeing == 0 ? Verdict.FAILS : Verdict.HOLDS);
    }
}
