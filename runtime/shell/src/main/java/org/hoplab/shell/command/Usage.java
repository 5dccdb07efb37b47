package org.hoplab.shell.command;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;
import org.hoplab.api.InputException;
import org.hoplab.scenario.text.Spelling;
import org.hoplab.shell.output.Columns;

/**
 * How a command is called. Its help and the checks on its arguments both come from this.
 *
 * @param operands as in a synopsis: {@code [OPTIONAL]}, and {@code ...} after one that repeats
 */
public record Usage(String name, List<String> operands, List<Flag> flags, String summary, String example) {
    /**
     * An option, without its dashes.
     *
     * @param argument the name of its value, or empty if it takes none
     */
    public record Flag(String name, String argument, String help) {
        static final Flag JSON = new Flag("json", "", "print JSON, for scripts");
        static final Flag ROUTES = new Flag("routes", "", "add each node's routing table");
        static final Flag NODES = new Flag("nodes", "", "add each node's figures");
        static final Flag SET = new Flag("set", "KEY=VALUE", "change a dotted key of the scenario; may be repeated");
        static final Flag SEED = new Flag("seed", "N", "use this seed in place of the scenario's");

        private String spelling() {
            return ("--" + name + " " + argument).strip();
        }
    }

    /** The name with the operands. */
    String brief() {
        return (name + " " + String.join(" ", operands)).strip();
    }

    String synopsis() {
        return brief()
                + flags.stream().map(flag -> " [" + flag.spelling() + "]").collect(Collectors.joining());
    }

    /** The name of the operand or option's value that comes after these words; empty if none does. */
    public String after(List<String> words) {
        int given = 0;
        String value = "";
        for (String word : words) {
            if (!value.isEmpty()) {
                value = "";
            } else if (word.startsWith("--")) {
                value = flags.stream()
                        .filter(flag -> word.equals("--" + flag.name()))
                        .map(Flag::argument)
                        .findFirst()
                        .orElse("");
            } else {
                given++;
            }
        }
        if (!value.isEmpty() || operands.isEmpty()) {
            return value;
        }
        String next = operands.get(Math.min(given, operands.size() - 1));
        return given < operands.size() || next.endsWith("...") ? next : "";
    }

    public String help() {
        String options = Columns.of(
                "ll",
                flags.stream()
                        .map(flag -> List.of("  " + flag.spelling(), flag.help()))
                        .toList());
        return "Usage: " + synopsis() + "\n\n" + summary + ".\n" + (flags.isEmpty() ? "" : "\n" + options + "\n")
                + "\nExample: " + example;
    }

    public Arguments parse(List<String> words) {
        Options options = new Options();
        flags.forEach(flag -> options.addOption(Option.builder()
                .longOpt(flag.name())
                .hasArg(!flag.argument().isEmpty())
                .get()));
        try {
            Arguments arguments = new Arguments(DefaultParser.builder()
                    .setAllowPartialMatching(false)
                    .setStripLeadingAndTrailingQuotes(false)
                    .get()
                    .parse(options, words.toArray(String[]::new)));
            checkCount(arguments.operands());
            return arguments;
        } catch (UnrecognizedOptionException e) {
            throw new InputException(name + ": "
                    + Spelling.unknown(
                            "option",
                            e.getOption(),
                            flags.stream().map(flag -> "--" + flag.name()).toList()));
        } catch (MissingArgumentException e) {
            throw new InputException(name + ": --" + e.getOption().getLongOpt() + " needs a value");
        } catch (ParseException e) {
            throw new InputException(name + ": " + e.getMessage());
        }
    }

    private void checkCount(List<String> given) {
        if (given.size() < operands.size() && !operands.get(given.size()).startsWith("[")) {
            throw new InputException(name + ": " + operands.get(given.size()) + " is missing; usage: " + synopsis());
        }
        if (given.size() > operands.size() && operands.stream().noneMatch(operand -> operand.endsWith("..."))) {
            throw new InputException(
                    name + ": did not expect '" + given.get(operands.size()) + "'; usage: " + synopsis());
        }
    }
}
