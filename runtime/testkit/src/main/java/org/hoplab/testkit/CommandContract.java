package org.hoplab.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hoplab.api.InputException;
import org.hoplab.api.Plugin;
import org.hoplab.api.command.CommandPlugin;
import org.hoplab.api.command.Output;
import org.hoplab.engine.Simulation;
import org.hoplab.scenario.CommandOptions;
import org.hoplab.scenario.Kind;
import org.junit.jupiter.api.Test;

/** What every command promises. It is called as in a shell that has loaded two flows across a 3 by 3 grid. */
public abstract class CommandContract {
    /** The command's name. */
    protected abstract String plugin();

    /** Operands that the command needs in order to run at all. */
    protected List<String> operands() {
        return List.of();
    }

    /** The same for options, by their names without the dashes. */
    protected Map<String, String> options() {
        return Map.of();
    }

    protected Lab lab() {
        return Lab.fromClassPath();
    }

    private static Simulation session(Lab lab) {
        return new Simulation(lab.read(PluginContract.NETWORK));
    }

    @Test
    final void describesItself() {
        List<Plugin> named = lab().named(Kind.COMMAND, plugin());
        assertEquals(1, named.size(), "the commands named " + plugin());
        CommandPlugin command = (CommandPlugin) named.get(0);

        PluginContract.assertDescribesItself(command);
        assertEquals(Optional.empty(), CommandOptions.problem(command));
        assertTrue(command.example().startsWith(command.name()), "the example starts with the name");
    }

    @Test
    final void answersPeopleAndScriptsTheSameEachTime() {
        Lab lab = lab();
        Output first = lab.command(plugin(), operands(), options(), session(lab));

        assertFalse(first.text().isBlank(), "it prints nothing");
        assertFalse(first.json().isEmpty(), "it has nothing for --json");
        assertEquals(
                first,
                lab.command(plugin(), operands(), options(), session(lab)),
                "a second call differs: is there state in the plugin or in statics?");
    }

    /** Any other exception would be reported as the plugin's fault. */
    @Test
    final void answersOrRefusesANetworkWithoutTraffic() {
        Lab lab = lab();
        try {
            lab.command(
                    plugin(), operands(), options(), new Simulation(lab.read(PluginContract.NETWORK, "traffic=[]")));
        } catch (InputException refusal) {
            assertFalse(String.valueOf(refusal.getMessage()).isBlank(), "a refusal says why");
        }
    }
}
