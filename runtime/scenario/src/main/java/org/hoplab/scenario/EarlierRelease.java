package org.hoplab.scenario;

import java.util.Set;
import org.hoplab.scenario.text.Value.Mapping;
import org.hoplab.scenario.text.Value.Scalar;

/** Keeps the meaning of a scenario that release 0.1.0 wrote out in full. */
final class EarlierRelease {

    /** What 0.1.0 spelt out for a network from a file. Later releases spell out more. */
    private static final Set<String> ALWAYS_SPELT =
            Set.of(ChoiceReader.TYPE, "file", "directed", "links", "nodes", "component");

    private static final String ARROWS = "arrows";

    private EarlierRelease() {}

    /** Its {@code directed: false} was the default, and left a directed graph as it was. Today {@code arrows} says so. */
    static Mapping upgraded(Mapping scenario) {
        String key = Kind.TOPOLOGY.key();
        if (scenario.get(ScenarioReader.VERSION).isPresent()
                && scenario.get(key).orElse(scenario) instanceof Mapping block
                && ALWAYS_SPELT.stream().allMatch(each -> block.get(each).isPresent())
                && block.get(ARROWS).isEmpty()) {
            return scenario.with(key, block.with(ARROWS, new Scalar("true", block.place())));
        }
        return scenario;
    }
}
