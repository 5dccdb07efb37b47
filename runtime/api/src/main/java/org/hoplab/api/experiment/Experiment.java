package org.hoplab.api.experiment;

import java.util.List;
import java.util.Map;

/**
 * A bundled scenario with changes.
 *
 * @param name unique within the paper, and the name of its result folder: lower case with dashes
 * @param summary what it shows and what of it is a reconstruction, for the report
 * @param scenario a bundled name, such as {@code dorcd/hole}
 * @param settings each as for {@code --set}, such as {@code duration=10s} or {@code sweep.seeds=3}
 */
public record Experiment(String name, String summary, String scenario, List<String> settings) {
    public Experiment {
        if (!name.matches("[a-z0-9][a-z0-9-]*")) {
            throw new IllegalArgumentException("the name of an experiment is lower case with dashes, not " + name);
        }
        settings = List.copyOf(settings);
    }

    public static Experiment of(String name, String summary, String scenario, String... settings) {
        return new Experiment(name, summary, scenario, List.of(settings));
    }

    /** The one point of a sweep that has only seeds. */
    public Point point() {
        return new Point(name, Map.of());
    }

    /** The start of a point: see {@link Point#at}. */
    public Point at(String key, String value) {
        return point().at(key, value);
    }
}
