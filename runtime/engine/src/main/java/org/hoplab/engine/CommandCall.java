package org.hoplab.engine;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.api.InputException;
import org.hoplab.api.Settings;
import org.hoplab.api.command.CommandPlugin;
import org.hoplab.api.command.Invocation;
import org.hoplab.api.command.Output;
import org.hoplab.api.command.Run;
import org.hoplab.scenario.Assignment;
import org.hoplab.scenario.Catalog;
import org.hoplab.scenario.CommandOptions;
import org.hoplab.scenario.PluginFault;
import org.jspecify.annotations.Nullable;

/** One use of a command's plugin, from the shell or from a test. */
public final class CommandCall implements Invocation {
    /** Where a command is called from. */
    public interface Caller {
        Catalog catalog();

        Run load(String scenario, List<Assignment> changes);

        /** The way to the live run, if one is loaded. */
        Optional<Supplier<Run>> session();

        void warn(String message);
    }

    private final CommandPlugin command;
    private final List<String> operands;
    private final Caller caller;
    private final Optional<Supplier<Run>> source;
    private final Settings options;
    private @Nullable Run subject;

    /**
     * Checks the options.
     *
     * @param typed the values of each option that was given, by its name
     * @param changes those of {@code --set} and {@code --seed}
     */
    public CommandCall(
            CommandPlugin command,
            List<String> operands,
            Map<String, List<String>> typed,
            List<Assignment> changes,
            Caller caller) {
        this.command = command;
        this.operands = List.copyOf(operands);
        this.caller = caller;
        Optional<String> named = IntStream.range(
                        0, Math.min(operands.size(), command.operands().size()))
                .filter(index -> isScenario(command.operands().get(index)))
                .mapToObj(operands::get)
                .findFirst();
        if (named.isEmpty() && !changes.isEmpty()) {
            throw new InputException(command.name() + ": --set and --seed need a SCENARIO to change");
        }
        source = named.<Supplier<Run>>map(scenario -> () -> caller.load(scenario, changes))
                .or(caller::session);
        options = new CommandOptions(
                command, typed, caller.catalog(), () -> subject().topology(), caller::warn);
    }

    /** Whether an operand's name in a synopsis stands for a scenario. */
    public static boolean isScenario(String operand) {
        return operand.contains("SCENARIO");
    }

    /** Runs the command, and names it if it breaks. */
    public Output run() {
        try {
            Output output = requireNonNull(command.run(this), "it returned null");
            requireNonNull(output.text(), "its text is null");
            checkJson(requireNonNull(output.json(), "its JSON is null"));
            return output;
        } catch (InputException | PluginFault | CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw new PluginFault("command/" + command.name() + " failed", e);
        }
    }

    private void checkJson(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            map.values().forEach(this::checkJson);
        } else if (value instanceof List<?> list) {
            list.forEach(this::checkJson);
        } else if (!(value == null || value instanceof String || value instanceof Number || value instanceof Boolean)) {
            throw new PluginFault(
                    "command/" + command.name(),
                    "its JSON holds a " + value.getClass().getSimpleName()
                            + "; use strings, numbers, booleans, lists and maps");
        }
    }

    @Override
    public List<String> operands() {
        return operands;
    }

    @Override
    public Settings options() {
        return options;
    }

    @Override
    public boolean hasSubject() {
        return source.isPresent();
    }

    @Override
    public Run subject() {
        if (subject == null) {
            subject = source.orElseThrow(() -> new InputException(command.name()
                            + ": SCENARIO is missing, and none is loaded; for example: " + command.example()))
                    .get();
        }
        return subject;
    }

    @Override
    public Run load(String scenario, String... changes) {
        return caller.load(
                scenario,
                Stream.of(changes)
                        .map(change -> Assignment.parse(command.name() + ": " + change, change))
                        .toList());
    }

    @Override
    public void warn(String message) {
        caller.warn(message);
    }
}
