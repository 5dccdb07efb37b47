package org.hoplab.shell;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.hoplab.shell.command.Arguments;
import org.hoplab.shell.command.Command;
import org.hoplab.shell.command.Commands;
import org.hoplab.shell.command.PartialResult;
import org.hoplab.shell.command.Workbench;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;

/** Makes commands known to Gogo. It holds only their names, so that a plugin's old code is not kept alive. */
final class GogoCommands {
    private static final String SCOPE = "sim";

    private final BundleContext context;
    private final Commands commands;
    private final Map<String, ServiceRegistration<?>> registrations = new HashMap<>();

    GogoCommands(BundleContext context, Commands commands) {
        this.context = context;
        this.commands = commands;
    }

    /** Registers these, and withdraws any others. */
    synchronized void offer(List<Command> wanted) {
        List<String> names =
                wanted.stream().map(command -> command.usage().name()).toList();
        for (String known : Set.copyOf(registrations.keySet())) {
            if (!names.contains(known)) {
                requireNonNull(registrations.remove(known)).unregister();
            }
        }
        names.forEach(name -> registrations.computeIfAbsent(name, this::register));
    }

    private ServiceRegistration<?> register(String name) {
        Function function = (session, values) ->
                execute(name, values.stream().map(String::valueOf).toList(), session);
        return context.registerService(Function.class, function, Gogo.properties(SCOPE, name));
    }

    @Nullable
    Object execute(String name, List<String> words, CommandSession session) {
        Command command = commands.named(name);
        if (words.contains("--help") || words.contains("-h")) {
            return command.usage().help();
        }
        Workbench workbench = Workbench.of(session);
        if (workbench.isInterrupted()) {
            // Or a loop of commands would never end.
            throw new CancellationException("interrupted");
        }
        Arguments arguments = command.usage().parse(words);
        try {
            return command instanceof ShellCommand
                    ? command.execute(arguments, workbench)
                    : workbench.<@Nullable Object>watched(() -> command.execute(arguments, workbench));
        } catch (PartialResult partial) {
            Gogo.print(session, partial.output());
            throw partial;
        }
    }
}
