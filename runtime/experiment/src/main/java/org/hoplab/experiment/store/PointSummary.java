package org.hoplab.experiment.store;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.hoplab.experiment.format.Digits;
import org.hoplab.experiment.stats.Estimate;
import org.hoplab.experiment.stats.Sample;

/**
 * The means at one point of a sweep.
 *
 * @param runs those that ended well; the means are over them
 * @param unstable how many of those were unstable
 * @param warned how many of those gave a warning
 * @param globalKnowledge the plugins that asked for it in any run; empty if that is not known
 */
public record PointSummary(
        int runs,
        int failed,
        int unstable,
        int warned,
        Map<String, Estimate> figures,
        Optional<SortedSet<String>> globalKnowledge,
        List<String> warnings) {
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

    /** Gathers a point's runs, or its pairs of runs. */
    static final class Builder {
        private final Map<String, Sample> byFigure = new LinkedHashMap<>();
        private final NavigableSet<String> globalKnowledge = new TreeSet<>();
        private final Warnings warnings = new Warnings();
        private boolean knowledgeIsKnown = true;
        private int runs;
        private int failed;
        private int unstable;
        private int warned;

        Builder(List<String> figures) {
            figures.forEach(name -> byFigure.put(name, new Sample()));
        }

        /** A pair has failed, is unstable or has warned if either of its runs has or is. */
        void add(List<RunRecord> together, ToDoubleFunction<String> figures) {
            if (together.stream().anyMatch(RunRecord::hasFailed)) {
                failed++;
                return;
            }
            runs++;
            unstable += together.stream().anyMatch(run -> run.stability().isUnstable()) ? 1 : 0;
            warned += together.stream().anyMatch(run -> !run.warnings().isEmpty()) ? 1 : 0;
            byFigure.forEach((name, sample) -> sample.add(figures.applyAsDouble(name)));
            for (RunRecord run : together) {
                warnings.add(run);
                run.globalKnowledge().ifPresent(globalKnowledge::addAll);
                knowledgeIsKnown &= run.globalKnowledge().isPresent();
            }
        }

        PointSummary build() {
            Map<String, Estimate> estimates = new LinkedHashMap<>();
            byFigure.forEach((name, sample) -> estimates.put(name, sample.estimate()));
            return new PointSummary(
                    runs,
                    failed,
                    unstable,
                    warned,
                    estimates,
                    Optional.<SortedSet<String>>of(globalKnowledge).filter(plugins -> knowledgeIsKnown && runs > 0),
                    warnings.texts());
        }
    }
}
