package org.hoplab.api.experiment;

import java.util.function.LongToDoubleFunction;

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

    static Measure of(double value) {
        return new Constant("", value);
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
