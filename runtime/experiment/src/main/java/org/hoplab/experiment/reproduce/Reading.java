package org.hoplab.experiment.reproduce;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.hoplab.api.experiment.Measure;
import org.hoplab.experiment.format.Digits;
import org.hoplab.experiment.stats.Estimate;
import org.hoplab.experiment.stats.Sample;

/**
 * A measure's value in each seed; NaN where it is undefined or the run failed.
 *
 * @param mayBeHigher whether longer runs would give more, as they do for a delay while the backlog grows
 * @param mayBeLower whether they would give less
 * @param text what was measured, for people
 */
record Reading(Map<Long, Double> bySeed, boolean mayBeHigher, boolean mayBeLower, String text) {
    /** The one key of a value that is the same in every seed. No run has this seed. */
    private static final long EVERY_SEED = Long.MIN_VALUE;

    static Reading exact(String name, double value) {
        Map<Long, Double> only = Map.of(EVERY_SEED, value);
        return new Reading(only, false, false, (name + " " + describe(only)).strip());
    }

    /** Of values that are what they seem. */
    static Reading of(String name, Map<Long, Double> bySeed) {
        return new Reading(bySeed, false, false, name + " " + describe(bySeed));
    }

    Reading named(String name) {
        return new Reading(bySeed, mayBeHigher, mayBeLower, name + " " + describe(bySeed));
    }

    /** Which way an arbitrary summary follows its values is not known, so it may err in both if they do in one. */
    Reading summarised(ToDoubleFunction<double[]> summary) {
        Reading one = exact("", summary.applyAsDouble(values()));
        boolean unsure = mayBeHigher || mayBeLower;
        return new Reading(one.bySeed, unsure, unsure, one.text);
    }

    /** In the order of the seeds. */
    double[] values() {
        return bySeed.values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    Reading combine(Measure.Operator operator, Reading right) {
        Map<Long, Double> lefts = spreadOver(right);
        Map<Long, Double> rights = right.spreadOver(this);
        Map<Long, Double> combined = new LinkedHashMap<>();
        boolean shared = lefts.keySet().stream().anyMatch(rights::containsKey);
        // Independent runs may be paired in any order that does not look at them.
        Iterator<Double> inOrder = rights.values().iterator();
        lefts.forEach((seed, value) -> {
            Double other = shared ? rights.get(seed) : inOrder.hasNext() ? inOrder.next() : null;
            if (other != null) {
                combined.put(seed, apply(operator, value, other));
            }
        });
        String pairing = isExact() || right.isExact() ? "" : shared ? "paired " : "unpaired ";
        String name = switch (operator) {
            case PLUS -> "sum";
            case MINUS -> "difference";
            case TIMES -> "product";
            case OVER -> "ratio";
        };
        boolean same = operator == Measure.Operator.PLUS || operator == Measure.Operator.TIMES;
        boolean higher = mayBeHigher || (same ? right.mayBeHigher : right.mayBeLower);
        boolean lower = mayBeLower || (same ? right.mayBeLower : right.mayBeHigher);
        // A negative term turns the direction of a ratio or a product round.
        boolean scales = operator == Measure.Operator.OVER || operator == Measure.Operator.TIMES;
        boolean unsure = scales && (higher || lower) && (hasNegative() || right.hasNegative());
        return new Reading(
                combined,
                higher || unsure,
                lower || unsure,
                text + "; " + right.text + "; " + pairing + name + " " + describe(combined));
    }

    private boolean isExact() {
        return bySeed.containsKey(EVERY_SEED);
    }

    /** An exact value takes on the seeds of the other reading. */
    private Map<Long, Double> spreadOver(Reading other) {
        Double exact = bySeed.get(EVERY_SEED);
        if (exact == null) {
            return bySeed;
        }
        Map<Long, Double> spread = new LinkedHashMap<>();
        other.bySeed.keySet().forEach(seed -> spread.put(seed, exact));
        return spread;
    }

    private boolean hasNegative() {
        return bySeed.values().stream().anyMatch(value -> value < 0);
    }

    private static double apply(Measure.Operator operator, double left, double right) {
        return switch (operator) {
            case PLUS -> left + right;
            case MINUS -> left - right;
            case TIMES -> left * right;
            case OVER -> left / right;
        };
    }

    /** Leaving out the seeds without a value would judge by the survivors, so then there is no verdict. */
    Verdict within(double low, double high) {
        Estimate estimate = estimate();
        if (estimate.size() < Math.max(isExact() ? 1 : 2, bySeed.size())) {
            return Verdict.INCONCLUSIVE;
        }
        return verdictOn(estimate.low(), estimate.high(), low, high);
    }

    /** One counterexample decides, even if other seeds have no value. */
    Verdict withinInEveryRun(double low, double high) {
        return bySeed.values().stream()
                .map(value -> Double.isNaN(value) ? Verdict.INCONCLUSIVE : verdictOn(value, value, low, high))
                .reduce(Verdict::and)
                .orElse(Verdict.INCONCLUSIVE);
    }

    private Verdict verdictOn(double from, double to, double low, double high) {
        double least = mayBeLower ? -Double.MAX_VALUE : from;
        double most = mayBeHigher ? Double.MAX_VALUE : to;
        boolean withEnds = Double.isFinite(low) && Double.isFinite(high);
        if (withEnds ? least >= low && most <= high : least > low && most < high) {
            return Verdict.HOLDS;
        }
        return (withEnds ? most < low || least > high : most <= low || least >= high)
                ? Verdict.FAILS
                : Verdict.INCONCLUSIVE;
    }

    Estimate estimate() {
        Estimate estimate = estimate(bySeed);
        return isExact() ? new Estimate(estimate.size(), estimate.mean(), 0) : estimate;
    }

    private static Estimate estimate(Map<Long, Double> bySeed) {
        Sample sample = new Sample();
        bySeed.values().forEach(sample::add);
        return sample.estimate();
    }

    private static String describe(Map<Long, Double> bySeed) {
        Estimate estimate = estimate(bySeed);
        int missing = bySeed.size() - estimate.size();
        return estimate.text()
                + (missing == 0 ? "" : " (no value in " + missing + " of " + Digits.count(bySeed.size(), "seed") + ")");
    }
}
