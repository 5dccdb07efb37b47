package org.hoplab.routing.staracore;

import java.util.List;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.routing.Variant;

/** Which of our changes to the paper's protocol are in force. */
record Repairs(
        boolean meanByP,
        boolean startCloser,
        boolean smoothByPeriod,
        boolean followTrend,
        Diversion avoidSilent,
        boolean avoidWeakLinks,
        int resends) {
    /** The neighbours that may stand in for one that has fallen silent. */
    enum Diversion {
        BY_CLOSER,
        /** A packet can then go to and fro until the silent neighbour is heard. */
        BY_ANY,
        NEVER
    }

    private static final Parameter<Boolean> MEAN_BY_P =
            Variant.repair("mean-by-p", "In the update, weight the mean delay by p, and not by q with its exploration");
    private static final Parameter<Boolean> START_CLOSER = Variant.repair(
            "start-closer", "Start with the closer neighbours, and not evenly with all that are allowed");
    private static final Parameter<Boolean> SMOOTH_BY_PERIOD = Variant.repair(
            "smooth-by-period", "Apply the forgetting to each period's measurement, and not to each acknowledgement");
    private static final Parameter<Boolean> FOLLOW_TREND = Variant.repair(
            "follow-trend", "With adaptive-step: carry forward the trend of a queue that fills or drains");
    private static final Parameter<Diversion> AVOID_SILENT = Variant.repair(
            Parameter.of(
                    "avoid-silent",
                    Type.choice(Diversion.class),
                    "Avoid a neighbour that has just missed 7 attempts, until it is heard"),
            "by-closer",
            "never");
    private static final Parameter<Boolean> AVOID_WEAK_LINKS = Variant.repair(
            "avoid-weak-links", "On a shared medium, use links that need many attempts only where no way avoids them");
    private static final Parameter<Integer> RESENDS = Variant.repair(
            Parameter.of(
                    "resends",
                    Type.COUNT.between(0, 1000),
                    "How often a node routes a packet again when its MAC gives up"),
            "3",
            "0");

    static final List<Parameter<?>> PARAMETERS =
            List.of(MEAN_BY_P, START_CLOSER, SMOOTH_BY_PERIOD, FOLLOW_TREND, AVOID_SILENT, AVOID_WEAK_LINKS, RESENDS);

    static Repairs of(Settings settings) {
        return new Repairs(
                settings.get(MEAN_BY_P),
                settings.get(START_CLOSER),
                settings.get(SMOOTH_BY_PERIOD),
                settings.get(FOLLOW_TREND),
                settings.get(AVOID_SILENT),
                settings.get(AVOID_WEAK_LINKS),
                settings.get(RESENDS));
    }
}
