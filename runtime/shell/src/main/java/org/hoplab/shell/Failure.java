package org.hoplab.shell;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.service.command.CommandSession;
import org.hoplab.api.InputException;
import org.hoplab.scenario.PluginFault;
import org.hoplab.scenario.text.Place;
import org.hoplab.scenario.text.Spelling;
import org.hoplab.shell.command.PartialResult;
import org.hoplab.shell.output.Columns;
import org.osgi.framework.BundleException;

/** An error as users get it: one message, and an exit code. */
final class Failure extends RuntimeException {
    /** The session variable that says whether {@code --debug} was given. */
    static final String DEBUG = ".debug";

    private static final int BAD_INPUT = 2;
    private static final int OTHER = 1;

    private static final Pattern ARGUMENT_MISMATCH = Pattern.compile("Cannot coerce (\\w+)(.*)");

    private final int exitCode;

    private Failure(String message, int exitCode, Throwable cause) {
        super(message, cause);
        this.exitCode = exitCode;
    }

    static Failure of(Throwable error) {
        if (error instanceof Failure failure) {
            return failure;
        }
        if (error instanceof ExecutionException && error.getCause() != null) {
            return of(error.getCause());
        }
        String message = String.valueOf(error.getMessage());
        if (error instanceof InputException || error instanceof SyntaxError || error instanceof InvalidPathException) {
            return new Failure(message, BAD_INPUT, error);
        }
        if (error instanceof OutOfMemoryError) {
            return new Failure("out of memory; give Hoplab more, as with HOPLAB_OPTS=-Xmx8g", OTHER, error);
        }
        boolean explained = error instanceof PluginFault
                || error instanceof IOException
                || error instanceof UncheckedIOException
                || error instanceof PartialResult
                || error instanceof CancellationException
                || error instanceof BundleException;
        return new Failure(explained ? message : error.toString(), OTHER, error);
    }

    /** The failure of a statement in a session, whose commands an unknown one is compared with. */
    static Failure of(Throwable error, CommandSession session) {
        Matcher mismatch = ARGUMENT_MISMATCH.matcher(String.valueOf(error.getMessage()));
        if (error instanceof IllegalArgumentException && mismatch.lookingAt()) {
            String hint = mismatch.group(2).contains("Bundle") ? "no such bundle; lb lists them" : "wrong arguments";
            return new Failure(mismatch.group(1) + ": " + hint, BAD_INPUT, error);
        }
        return error instanceof CommandNotFoundException unknown
                ? new Failure(
                        Spelling.unknown("command", unknown.getCommand(), Gogo.commandNames(session)), BAD_INPUT, error)
                : of(error);
    }

    Failure at(Place place) {
        return new Failure(place + ": " + getMessage(), exitCode, requireNonNull(getCause()));
    }

    /** Prints it, and returns the exit code. */
    int report(String prefix, boolean debug) {
        Gogo.STDERR.println(
                prefix + Columns.printable(String.valueOf(getMessage()).replace('\n', ' ')));
        if (debug) {
            requireNonNull(getCause()).printStackTrace(Gogo.STDERR);
        }
        return exitCode;
    }
}
