package org.hoplab.api.experiment;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One point of an experiment's sweep, with a run for each seed.
 *
 * @param where a value for each swept key that has several
 */
public record Point(String experiment, Map<String, String> where) {
    public Point {
        where = Collections.unmodifiableMap(new LinkedHashMap<>(where));
    }

    /** Fixes a swept key, to a value as {@code runs.csv} has it, or to the name of the plugin that the value chooses. */
    public Point at(String key, String value) {
        Map<String, String> narrower = new LinkedHashMap<>(where);
        narrower.put(key, value);
        return new Point(experiment, narrower);
    }

    /**
     * A figure by its dotted name: {@code delayMs.mean}, {@code packets.dropped.queue-full}, {@code packets.droppedTotal},
     * or for the first flow {@code flows.0.goodputKbps} and {@code flows.0.deliveryRatio}, or for the traffic of
     * class 1 {@code classes.1.delayMs.mean}.
     */
    public Measure figure(String name) {
        return new Measure.Figure(this, name);
    }

    /** Holds if no run is unstable, and fails if every run is. */
    public Condition isStable() {
        return new Condition.Stable(this, true);
    }

    /** Holds if every run is unstable, and fails if none is. */
    public Condition isUnstable() {
        return new Condition.Stable(this, false);
    }
}
