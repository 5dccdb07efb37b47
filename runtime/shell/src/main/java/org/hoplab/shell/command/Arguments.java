package org.hoplab.shell.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.apache.commons.cli.CommandLine;
import org.hoplab.api.InputException;
import org.hoplab.api.Type;
import org.hoplab.api.world.Topology;
import org.hoplab.scenario.Assignment;
import org.hoplab.scenario.text.Quantities;
import org.hoplab.scenario.text.Spelling;

/** The words after a command's name, checked against its {@link Usage}. */
public final class Arguments {
    private final CommandLine parsed;

    Arguments(CommandLine parsed) {
        this.parsed = parsed;
    }

    public List<String> operands() {
        return parsed.getArgList();
    }

    /** An operand that is a time. */
    long time(String command, int operand) {
        return parse(command, operands().get(operand), Type.TIME);
    }

    private static <T> T parse(String given, String text, Type<T> type) {
        try {
            return Quantities.parse(text, type);
        } catch (InputException e) {
            throw new InputException(given + ": " + e.getMessage());
        }
    }

    /** The id of the node that a command or option was given. */
    static int node(String given, String name, Topology topology) {
        return topology.idOf(name)
                .orElseThrow(() -> new InputException(given + ": " + Spelling.unknown("node", name, topology.names())));
    }

    boolean has(Usage.Flag flag) {
        return parsed.hasOption(flag.name());
    }

    List<String> values(Usage.Flag flag) {
        return has(flag) ? List.of(parsed.getOptionValues(flag.name())) : List.of();
    }

    /** The value of a flag that may be given once. */
    Optional<String> value(Usage.Flag flag) {
        if (values(flag).size() > 1 || values(flag).contains("")) {
            throw new InputException("--" + flag.name() + " needs one value");
        }
        return values(flag).stream().findFirst();
    }

    /** What {@code --set} and {@code --seed} say. */
    List<Assignment> assignments() {
        return Stream.concat(
                        values(Usage.Flag.SET).stream().map(text -> Assignment.parse("--set " + text, text)),
                        values(Usage.Flag.SEED).stream().map(seed -> Assignment.parse("--seed", "seed=" + seed)))
                .toList();
    }

    /** The value of a flag that takes one of some words. */
    Optional<String> choice(Usage.Flag flag, List<String> words) {
        Optional<String> word = value(flag);
        if (word.isPresent() && !words.contains(word.get())) {
            throw new InputException("--" + flag.name() + ": " + Spelling.unknown("value", word.get(), words));
        }
        return word;
    }

    Optional<Path> path(Usage.Flag flag) {
        return value(flag).map(Path::of);
    }

    <T> Optional<T> quantity(Usage.Flag flag, Type<T> type) {
        return value(flag).map(text -> parse("--" + flag.name(), text, type));
    }

    /** A whole number from 1. */
    OptionalInt count(Usage.Flag flag, int most) {
        return quantity(flag, Type.COUNT.between(1, most)).map(OptionalInt::of).orElse(OptionalInt.empty());
    }
}
