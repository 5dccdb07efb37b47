package org.hoplab.shell.command;

import java.util.Optional;
import org.apache.felix.service.command.CommandSession;
import org.hoplab.api.InputException;
import org.hoplab.engine.Simulation;
import org.hoplab.shell.output.Columns;
import org.jspecify.annotations.Nullable;

/** What a Gogo session holds between commands: its simulation, and the way to its user. */
public final class Workbench {
    private static final String VARIABLE = ".workbench";

    /** The launch script knows which streams are terminals; Java cannot tell for standard error. */
    private static final boolean STDERR_IS_TERMINAL = Boolean.getBoolean("hoplab.stderr.terminal");

    private final CommandSession session;
    private @Nullable Simulation simulation;
    private boolean interactive;
    private volatile boolean interrupted;

    private Workbench(CommandSession session) {
        this.session = session;
    }

    public static Workbench of(CommandSession session) {
        if (session.get(VARIABLE) instanceof Workbench existing) {
            return existing;
        }
        Workbench workbench = new Workbench(session);
        session.put(VARIABLE, workbench);
        return workbench;
    }

    public CommandSession session() {
        return session;
    }

    public Optional<Simulation> loaded() {
        return Optional.ofNullable(simulation);
    }

    Simulation simulation() {
        return loaded().orElseThrow(
                        () -> new InputException("no scenario is loaded; in the shell, start with: load SCENARIO"));
    }

    void load(Simulation loaded) {
        simulation = loaded;
    }

    public void setInteractive() {
        interactive = true;
    }

    /** Asks a command that is running to stop at the next good moment. */
    public void interrupt() {
        interrupted = true;
    }

    public void clearInterrupt() {
        interrupted = false;
    }

    boolean isInterrupted() {
        return interrupted;
    }

    boolean showsProgress() {
        return STDERR_IS_TERMINAL;
    }

    public void warn(String message) {
        System.err.println("warning: " + Columns.printable(message));
    }

    void note(String message) {
        System.err.println(Columns.printable(message));
    }

    /** Confirms an action to a person; a script's output stays its results alone. */
    void confirm(String message) {
        if (interactive) {
            System.err.println(message);
        }
    }
}
