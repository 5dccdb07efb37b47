package org.hoplab.api.report;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The results that a report is about. A single run is one point with one run. Figures go by their dotted names in the
 * tables, such as {@code delayMs.mean} and {@code observers.fairness.jain}, and are NaN where they are undefined.
 */
@ProviderType
public interface Results {
    /** Whether they are those of {@code run}, not of a sweep. */
    boolean isSingleRun();

    /** The figures that any run has. */
    List<String> figures();

    /** A figure in words, with its unit, such as {@code Mean delay (ms)}. */
    String labelOf(String figure);

    /** One for each combination of the swept values. */
    List<Point> points();

    /** The runs that differ in their seeds alone. They are read from the disk at each call. */
    @ProviderType
    interface Point {
        /** The value of each swept key, in the order of the keys. */
        Map<String, String> values();

        Mean mean(String figure);

        /** Those that have ended well. */
        List<Run> runs();

        /** The means of each node's figures, by its name. Empty unless the runs were made with {@code --nodes}. */
        Map<String, Map<String, Mean>> nodes();

        /** The means of each figure that an observer keeps over time, by the time in seconds. */
        Map<String, SortedMap<Double, Mean>> series();
    }

    @ProviderType
    interface Run {
        long seed();

        double figure(String name);

        List<FlowFigures> flows();
    }

    /** A flow of one run, with the figures of its row in {@code flows.csv}. */
    record FlowFigures(String from, String to, Map<String, Double> figures) {}
}
