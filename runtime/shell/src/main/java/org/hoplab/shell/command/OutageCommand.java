package org.hoplab.shell.command;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Switches nodes off, or on again. */
record OutageCommand(boolean fails) implements Command {
    @Override
    public Usage usage() {
        return fails
                ? new Usage(
                        "fail",
                        List.of("NODE..."),
                        List.of(),
                        "Switch a node off; the packets that it holds are lost",
                        "fail 4")
                : new Usage("recover", List.of("NODE..."), List.of(), "Switch a failed node on again", "recover 4");
    }

    @Override
    public @Nullable Object execute(Arguments arguments, Workbench workbench) {
        workbench.simulation().apply(workbench.session().actions(workbench).outage(fails, arguments.operands()));
        return null;
    }
}
