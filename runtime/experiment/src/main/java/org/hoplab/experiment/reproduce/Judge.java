package org.hoplab.experiment.reproduce;

import java.util.List;
import java.util.stream.Collectors;
import org.hoplab.api.experiment.Claim;
import org.hoplab.api.experiment.Condition;
import org.hoplab.experiment.format.Csv;
import org.hoplab.experiment.format.Digits;
import org.hoplab.experiment.format.Tree;
import org.hoplab.experiment.store.PointSummary;

/** Gives claims their verdicts. */
record Judge(Meter meter) {
    Finding judge(Claim claim) {
        List<Finding> parts = claim.conditions().stream()
                .map(condition -> condition instanceof Condition.Within within
                        ? judge(within)
                        : judge((Condition.Stable) condition))
                .toList();
        return new Finding(
                claim.statement(),
                parts.stream()
                        .map(part -> part.measured() + "; " + part.claim()
                                + (parts.size() > 1 ? ": " + Tree.word(part.verdict()) : ""))
                        .collect(Collectors.joining("\n")),
                parts.stream().map(Finding::verdict).reduce(Verdict.HOLDS, Verdict::and));
    }

    private Finding judge(Condition.Within within) {
        Reading reading = meter.read(within.measure());
        String range = !Double.isFinite(within.low())
                ? "below " + Csv.number(within.high())
                : !Double.isFinite(within.high())
                        ? "above " + Csv.number(within.low())
                        : "from " + Csv.number(within.low()) + " to " + Csv.number(within.high());
        return new Finding("claimed " + range, reading.text(), reading.within(within.low(), within.high()));
    }

    /** As for an interval, one run is too few. */
    private Finding judge(Condition.Stable stable) {
        PointSummary summary = meter.summary(stable.point());
        int agreeing = stable.expected() ? summary.runs() - summary.unstable() : summary.unstable();
        boolean clear = summary.failed() == 0 && summary.runs() > 1 && (agreeing == 0 || agreeing == summary.runs());
        return new Finding(
                stable.expected() ? "claimed stable" : "claimed unstable",
                Points.name(stable.point()) + " unstable in " + summary.unstable() + " of "
                        + Digits.count(summary.runs(), "run")
                        + (summary.failed() > 0 ? ", and " + summary.failed() + " failed" : ""),
                !clear ? Verdict.INCONCLUSIVE : agreeing == 0 ? Verdict.FAILS : Verdict.HOLDS);
    }
}
