package org.hoplab.shell.command;

import java.util.List;
import org.apache.commons.cli.CommandLine;

/** The words after a command's name, checked against its {@link Usage}. */
public final class Arguments {
    private final CommandLine parsed;

    Arguments(CommandLine parsed) {
        this.parsed = parsed;
    }

    public List<String> operands() {
        return parsed.getArgList();
    }

    boolean has(Usage.Flag flag) {
        return parsed.hasOption(flag.name());
    }

    List<String> values(Usage.Flag flag) {
        return has(flag) ? List.of(parsed.getOptionValues(flag.name())) : List.of();
    }
}
