package org.hoplab.api.experiment;

import java.util.List;
import java.util.stream.Stream;

/**
 * A paper's experiments, claims and charts.
 *
 * @param sweeps each is run at all of its points, and claims and charts can refer to it
 * @param examples each is run once as by {@code run --out}, for its map and its course over time in the report
 */
public record Study(List<Experiment> sweeps, List<Experiment> examples, List<Claim> claims, List<Chart> charts) {
    public Study {
        sweeps = List.copyOf(sweeps);
        examples = List.copyOf(examples);
        claims = List.copyOf(claims);
        charts = List.copyOf(charts);
    }

    public Study(List<Experiment> sweeps, List<Experiment> examples, List<Claim> claims) {
        this(sweeps, examples, claims, List.of());
    }

    /** The parts of a paper, one after the other. */
    public static Study of(Study... parts) {
        return new Study(
                Stream.of(parts).flatMap(part -> part.sweeps.stream()).toList(),
                Stream.of(parts).flatMap(part -> part.examples.stream()).toList(),
                Stream.of(parts).flatMap(part -> part.claims.stream()).toList(),
                Stream.of(parts).flatMap(part -> part.charts.stream()).toList());
    }
}
