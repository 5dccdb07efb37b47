package org.hoplab.shell.reference;

import java.util.List;
import org.hoplab.api.Parameter;
import org.hoplab.api.Type;
import org.hoplab.scenario.Clocks;

/** The parameters of a scenario that belong to no plugin. */
final class TopLevel {
    static final List<Parameter<?>> PARAMETERS = List.of(
            Parameter.of("duration", Type.TIME.positive(), "Simulated time, with the warm-up"),
            Parameter.of("warmup", Type.TIME, "Time before measuring starts").orElse("0s"),
            Parameter.of(Clocks.KEY, Clocks.TYPE, "How far the nodes' clocks are apart")
                    .optional());

    private TopLevel() {}
}
