package org.hoplab.api.experiment;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/**
 * The summary behind {@link Condition#inEveryRun}: how many values are outside a range. The ends count as they do in
 * {@link Condition.Within}.
 */
public record Counterexamples(double low, double high) implements ToDoubleFunction<double[]> {
    /** An undefined value is no counterexample. */
    @Override
    public double applyAsDouble(double[] values) {
        boolean withEnds = Double.isFinite(low) && Double.isFinite(high);
        return (double) Arrays.stream(values)
                .filter(value -> withEnds ? value < low || value > high : value <= low || value >= high)
                .count();
    }
}
