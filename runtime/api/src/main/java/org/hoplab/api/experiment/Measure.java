package org.hoplab.api.experiment;

import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import java.util.function.ToDoubleFunction;

/** A number for each seed. Conditions are about its mean, and are judged by that mean's 95% interval. */
public sealed interface Measure {
    record Figure(Point point, String name) implements Measure {}

    /** Two measures combined seed by seed. Without a seed in common, they are paired in order. */
    record Pair(Measure left, Operator operator, Measure right) implements Measure {}

    enum Operator {
        PLUS,
        MINUS,
        TIMES,
        OVER
    }

    /** What a bundle works out without a simulation, for each of the seeds from 1 to {@code seeds}. */
    record Computed(String name, int seeds, LongToDoubleFunction ofSeed) implements Measure {}

    /** The same in every seed and known exactly, such as a place on a chart's axis or the value of a closed form. */
    record Constant(String name, double value) implements Measure {}

    /** One number from a measure's values in the order of their seeds. It counts as exact, like a constant. */
    record Summary(Measure measure, ToDoubleFunction<double[]> ofValues) implements Measure {}

    /** A measure that verdicts show under a name, without the steps that led to it. */
    record Named(String name, Measure measure) implements Measure {}

    static Measure of(double value) {
        return new Constant("", value);
    }

    default Measure named(String name) {
        return new Named(name, this);
    }

    /** The mean over the seeds, as the denominator of a ratio of means. */
    default Measure mean() {
        return new Summary(this, values -> Arrays.stream(values).average().orElse(Double.NaN));
    }

    /** The value in one seed, counted from 0, for a chart of single runs. */
    default Measure inRun(int index) {
        return new Summary(this, values -> index < values.length ? values[index] : Double.NaN);
    }

    default Measure plus(Measure other) {
        return new Pair(this, Operator.PLUS, other);
    }

    default Measure minus(Measure other) {
        return new Pair(this, Operator.MINUS, other);
    }

    default Measure times(Measure other) {
        return new Pair(this, Operator.TIMES, other);
    }

    default Measure times(double factor) {
        return times(of(factor));
    }

    /** The ratio in each seed; its mean is not the ratio of the means. */
    default Measure over(Measure other) {
        return new Pair(this, Operator.OVER, other);
    }

    default Condition isBelow(Measure other) {
        return minus(other).isBelow(0);
    }

    default Condition isAbove(Measure other) {
        return minus(other).isAbove(0);
    }

    default Condition isBelow(double bound) {
        return new Condition.Within(this, Double.NEGATIVE_INFINITY, bound);
    }

    default Condition isAbove(double bound) {
        return new Condition.Within(this, bound, Double.POSITIVE_INFINITY);
    }

    /** With both ends. "No different" is a difference or a ratio between two bounds. */
    default Condition isBetween(double low, double high) {
        return new Condition.Within(this, low, high);
    }
}
