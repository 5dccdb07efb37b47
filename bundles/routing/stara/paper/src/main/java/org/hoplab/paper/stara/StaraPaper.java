package org.hoplab.paper.stara;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.hoplab.api.experiment.Chart;
import org.hoplab.api.experiment.Paper;
import org.hoplab.api.experiment.Study;
import org.hoplab.api.routing.Variant;
import org.osgi.service.component.annotations.Component;

/** The experiments and findings of the STARA paper, for the whole family. */
@Component
public final class StaraPaper implements Paper {
    static final List<String> MEMBERS = List.of("stara", "a-stara", "m-stara", "delta-stara", "p-stara");
    static final List<String> MEASUREMENTS = List.of("distributed", "end-to-end");

    @Override
    public String name() {
        return "stara";
    }

    @Override
    public String title() {
        return "Raghunathan and Kumar: Wardrop routing in wireless networks";
    }

    @Override
    public Study study(boolean quick) {
        return study(new SetUp(quick, Variant.PRINTED));
    }

    @Override
    public Optional<Study> repaired(boolean quick) {
        return Optional.of(study(new SetUp(quick, Variant.REPAIRED)));
    }

    private static Study study(SetUp setUp) {
        return Study.of(
                new AvoidanceStudy(setUp).study(), new EquilibriumStudy(setUp).study(), new FamilyStudy(setUp).study());
    }

    /** The setting that sweeps a key. */
    static String sweep(String key, List<String> values) {
        return "sweep." + key + "=[" + String.join(", ", values) + "]";
    }

    /** A series for each name, with a mark for each step. */
    static <T> List<Chart.Series> series(List<String> names, List<T> steps, BiFunction<String, T, Chart.Mark> mark) {
        return names.stream()
                .map(name -> new Chart.Series(
                        name, steps.stream().map(step -> mark.apply(name, step)).toList()))
                .toList();
    }
}
