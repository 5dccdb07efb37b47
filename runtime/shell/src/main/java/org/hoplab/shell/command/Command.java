package org.hoplab.shell.command;

import org.jspecify.annotations.Nullable;

/** One command. It returns its result as a value, which the shell prints or a script goes on with. */
public interface Command {
    Usage usage();

    @Nullable
    Object execute(Arguments arguments, Workbench workbench);
}
