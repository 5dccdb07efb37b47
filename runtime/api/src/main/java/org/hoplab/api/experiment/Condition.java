package org.hoplab.api.experiment;

/** Something that the runs can bear out, contradict or leave open. {@link Measure} and {@link Point} make them. */
public sealed interface Condition {
    /**
     * Holds if the whole interval of the mean is in the range, and fails if all of it is outside. A range with two
     * finite ends includes them; one with a single end does not.
     */
    record Within(Measure measure, double low, double high) implements Condition {
        public Within {
            if (!(low <= high)) {
                throw new IllegalArgumentException("not a range: " + low + " to " + high);
            }
        }
    }

    record Stable(Point point, boolean expected) implements Condition {}

    /**
     * Asks of the value in every run what this range asks of the mean, so that one counterexample makes it fail. A
     * condition of stability is about every run already, and stays as it is.
     */
    default Condition inEveryRun() {
        if (!(this instanceof Within range)
                || (range.measure() instanceof Measure.Summary summary
                        && summary.ofValues() instanceof Counterexamples)) {
            return this;
        }
        return new Within(new Measure.Summary(range.measure(), new Counterexamples(range.low(), range.high())), 0, 0);
    }
}
