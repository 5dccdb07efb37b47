package org.hoplab.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hoplab.api.Parameter;
import org.hoplab.api.Plugin;
import org.hoplab.engine.Result;
import org.hoplab.engine.Simulation;
import org.hoplab.scenario.Choice;
import org.hoplab.scenario.Kind;
import org.hoplab.scenario.Scenario;
import org.junit.jupiter.api.Test;

/**
 * What every plugin promises. Extend the contract of your plugin's kind, and say how a scenario chooses it. The
 * contracts run it beside the standard plugins, which must be on the test class path.
 */
public abstract class PluginContract {
    static final String NETWORK = """
            duration: 60s
            warmup: 40s
            topology: {type: grid, rows: 3, columns: 3, spacing: 100m}
            channel: links
            mac: slotted
            routing: static
            traffic:
              - {type: poisson, from: 0, to: 8, rate: 10pps}
              - {type: cbr, from: 6, to: 2, rate: 5pps, class: 2}
            """;

    private final Kind kind;

    PluginContract(Kind kind) {
        this.kind = kind;
    }

    /** The plugin as a scenario has it: {@code "mine"}, or {@code "{type: mine, period: 1s}"}. */
    protected abstract String plugin();

    protected Lab lab() {
        return Lab.fromClassPath();
    }

    /** Two flows across a 3 by 3 grid, under this plugin; each change is a {@code KEY=VALUE} as for {@code --set}. */
    protected final Scenario scenario(Lab lab, String... changes) {
        return read(lab, Stream.of(changes));
    }

    Scenario read(Lab lab, Stream<String> changes) {
        return lab.read(
                NETWORK,
                Stream.of(choice().stream(), surroundings().stream(), changes)
                        .flatMap(each -> each)
                        .toArray(String[]::new));
    }

    /** The changes that put the plugin into that scenario. */
    List<String> choice() {
        return List.of(kind.scenarioKey() + "=" + plugin());
    }

    /** Changes to that scenario which the plugin needs in order to run at all. */
    protected List<String> surroundings() {
        return List.of();
    }

    final Result run(String... changes) {
        return Lab.finish(scenario(lab(), changes)).result();
    }

    final Choice<?> choiceIn(Scenario scenario) {
        return scenario.choices().stream()
                .filter(choice -> choice.kind() == kind)
                .findFirst()
                .orElseThrow();
    }

    static void assertDelivers(double share, Result result) {
        assertTrue(
                result.deliveryRatio().orElse(0) >= share,
                () -> "expected at least " + share + " of the packets to arrive: " + result.packets());
    }

    @Test
    final void describesItself() {
        assertDescribesItself(choiceIn(scenario(lab())).plugin());
    }

    static void assertDescribesItself(Plugin plugin) {
        assertTrue(plugin.name().matches("[a-z0-9]+(-[a-z0-9]+)*"), "a name is lower case with dashes");
        assertFalse(plugin.summary().isBlank(), "the summary is blank");
        Set<String> names = new HashSet<>();
        for (Parameter<?> parameter : plugin.parameters()) {
            assertTrue(names.add(parameter.name()), parameter.name() + " is declared twice");
            assertFalse(parameter.help().isBlank(), parameter.name() + " has no help");
        }
    }

    @Test
    final void aRunDependsOnTheSeedAlone() {
        Lab lab = lab();
        Result whole = Lab.finish(scenario(lab)).result();
        Simulation watched = new Simulation(scenario(lab));
        for (int step = 1; step <= 7; step++) {
            watched.advanceTo(watched.scenario().duration() * step / 7);
            watched.routes();
            watched.result();
        }
        String hint =
                "a second run differs: is there state in the plugin or in statics, hash order, or a look that changes something?";
        assertEquals(whole.fingerprint(), watched.fingerprint(), hint);
        assertEquals(whole.transmissions(), watched.result().transmissions(), hint);
    }
}
