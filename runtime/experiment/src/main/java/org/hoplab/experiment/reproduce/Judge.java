package org.hoplab.experiment.reproduce;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.hoplab.api.InputException;
import org.hoplab.api.experiment.Claim;
import org.hoplab.api.experiment.Condition;
import org.hoplab.api.experiment.Measure;
import org.hoplab.api.experiment.Point;
import org.hoplab.engine.Stability;
import org.hoplab.experiment.format.Csv;
import org.hoplab.experiment.format.Digits;
import org.hoplab.experiment.format.Tree;
import org.hoplab.experiment.store.PointSummary;
import org.hoplab.experiment.store.RunRecord;
import org.hoplab.experiment.store.SweepResults;
import org.hoplab.scenario.text.Spelling;

/**
 * Gives claims their verdicts.
 *
 * @param results those of each experiment, by its name
 */
record Judge(Map<String, SweepResults> results) {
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
        Reading reading = read(within.measure());
        String range = !Double.isFinite(within.low())
                ? "below " + Csv.number(within.high())
                : !Double.isFinite(within.high())
                        ? "above " + Csv.number(within.low())
                        : "from " + Csv.number(within.low()) + " to " + Csv.number(within.high());
        return new Finding("claimed " + range, reading.text(), reading.within(within.low(), within.high()));
    }

    /** As for an interval, one run is too few. */
    private Finding judge(Condition.Stable stable) {
        PointSummary summary = summary(stable.point());
        int agreeing = stable.expected() ? summary.runs() - summary.unstable() : summary.unstable();
        boolean clear = summary.failed() == 0 && summary.runs() > 1 && (agreeing == 0 || agreeing == summary.runs());
        return new Finding(
                stable.expected() ? "claimed stable" : "claimed unstable",
                Points.name(stable.point()) + " unstable in " + summary.unstable() + " of "
                        + Digits.count(summary.runs(), "run")
                        + (summary.failed() > 0 ? ", and " + summary.failed() + " failed" : ""),
                !clear ? Verdict.INCONCLUSIVE : agreeing == 0 ? Verdict.FAILS : Verdict.HOLDS);
    }

    private Reading read(Measure measure) {
        if (measure instanceof Measure.Pair pair) {
            return read(pair.left()).combine(pair.operator(), read(pair.right()));
        }
        if (measure instanceof Measure.Computed computed) {
            Map<Long, Double> values = new LinkedHashMap<>();
            LongStream.rangeClosed(1, computed.seeds())
                    .forEach(seed -> values.put(seed, computed.ofSeed().applyAsDouble(seed)));
            return Reading.of(computed.name(), values);
        }
        return read((Measure.Figure) measure);
    }

    private Reading read(Measure.Figure figure) {
        SweepResults sweep = sweepOf(figure.point());
        Map<Long, Double> values = new LinkedHashMap<>();
        boolean growing = false;
        for (int run :
                sweep.grid().runsOf(Points.find(figure.point(), sweep.grid())).toArray()) {
            Optional<RunRecord> record = sweep.run(run).filter(made -> !made.hasFailed());
            record.ifPresent(made -> checkName(figure, made));
            values.put(
                    sweep.grid().seedOf(run),
                    record.map(made -> made.figure(figure.name())).orElse(Double.NaN));
            growing |=
                    record.filter(made -> made.stability() == Stability.GROWING).isPresent();
        }
        Reading plain = Reading.of(Points.name(figure.point()) + " " + figure.name(), values);
        if (!figure.name().contains("delayMs")) {
            return plain;
        }
        PointSummary summary = summary(figure.point());
        String caveats = summary.caveats().isEmpty() ? "" : " (" + summary.caveats() + ")";
        return new Reading(
                values, growing, false, plain.text() + " at " + delivery(figure, summary) + " delivered" + caveats);
    }

    /** That of the flow, if the delay is a flow's. */
    private String delivery(Measure.Figure delay, PointSummary summary) {
        if (!delay.name().startsWith("flows.")) {
            return Digits.percent(summary.get(RunRecord.DELIVERY).mean());
        }
        Reading ofFlow =
                read(new Measure.Figure(delay.point(), delay.name().replaceFirst("delayMs.*", RunRecord.DELIVERY)));
        return Digits.percent(ofFlow.bySeed().values().stream()
                .filter(Double::isFinite)
                .mapToDouble(ratio -> ratio)
                .average()
                .orElse(Double.NaN));
    }

    private static void checkName(Measure.Figure figure, RunRecord record) {
        if (!record.has(figure.name())) {
            throw new InputException("a claim about the experiment "
                    + figure.point().experiment() + ": "
                    + Spelling.unknown("figure", figure.name(), record.figures().keySet()));
        }
    }

    private PointSummary summary(Point point) {
        return sweepOf(point).summary(Points.find(point, sweepOf(point).grid()));
    }

    private SweepResults sweepOf(Point point) {
        return requireNonNull(results.get(point.experiment()));
    }
}
