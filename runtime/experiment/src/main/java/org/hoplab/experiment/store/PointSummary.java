package org.hoplab.experiment.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hoplab.experiment.format.Digits;
import org.hoplab.experiment.stats.Estimate;
import org.hoplab.experiment.stats.Sample;

/**
 * The means at one point of a sweep.
 *
 * @param runs those that ended well; the means are over them
 * @param unstable how many of those were unstable
 */
public record PointSummary(int runs, int failed, int unstable, Map<String, Estimate> figures) {
    public Estimate get(String figure) {
        return figures.getOrDefault(figure, new Sample().estimate());
    }

    /** All that a reader of the delay must know besides. */
    public String caveats() {
        List<String> caveats = new ArrayList<>();
        if (unstable > 0) {
            caveats.add(unstable == runs ? "unstable" : "unstable in " + unstable + " of " + runs + " runs");
        }
        int silent = runs - get(RunRecord.DELAY).size();
        if (silent > 0) {
            caveats.add("nothing delivered in " + Digits.count(silent, "run"));
        }
        if (failed > 0) {
            caveats.add(Digits.count(failed, "run") + " failed");
        }
        return String.join(", ", caveats);
    }
}
