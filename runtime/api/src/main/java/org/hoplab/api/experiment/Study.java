package org.hoplab.api.experiment;

import java.util.List;

/**
 * A paper's experiments and claims.
 *
 * @param sweeps each is run at all of its points, and claims can refer to it
 * @param examples each is run once as by {@code run --out}, for its map and its course over time in the report
 */
public record Study(List<Experiment> sweeps, List<Experiment> examples, List<Claim> claims) {
    public Study {
        sweeps = List.copyOf(sweeps);
        examples = List.copyOf(examples);
        claims = List.copyOf(claims);
    }
}
