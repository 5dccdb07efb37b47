package org.hoplab.paper.stara;

import java.util.Locale;
import java.util.stream.Stream;
import org.hoplab.api.experiment.Experiment;
import org.hoplab.api.routing.Variant;

/** What all experiments of one study have in common. */
record SetUp(boolean quick, Variant variant) {
    /** The set-ups were tried on the first seeds, which the quick study uses. The full one has fresh seeds. */
    private static final int FIRST_FULL_SEED = 101;

    /** An experiment whose settings name each routing in full. */
    Experiment experiment(String name, String summary, String scenario, Stream<String> settings) {
        return new Experiment(
                name,
                summary,
                scenario,
                Stream.concat(Stream.of("seed=" + (quick ? 1 : FIRST_FULL_SEED)), settings)
                        .toList());
    }

    /** One in which all routings are members of the family, in this study's variant. */
    Experiment ofFamily(String name, String summary, String scenario, String... settings) {
        String chosen = "routing.variant=" + variant.name().toLowerCase(Locale.ROOT);
        return experiment(name, summary, scenario, Stream.concat(Stream.of(chosen), Stream.of(settings)));
    }

    String seeds(int ifQuick, int inFull) {
        return "sweep.seeds=" + (quick ? ifQuick : inFull);
    }
}
