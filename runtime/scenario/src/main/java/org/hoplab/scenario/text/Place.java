package org.hoplab.scenario.text;

import org.hoplab.api.InputException;

/**
 * A spot in a user's input.
 *
 * @param line from 1; 0 where the input has no lines, as on the command line
 */
public record Place(Source source, int line) {
    private static final int LONGEST_CAUSE = 800;

    /** A cause that quotes a huge piece of the input loses its middle. */
    public InputException error(String cause) {
        return new InputException(this + ": "
                + (cause.length() <= LONGEST_CAUSE
                        ? cause
                        : cause.substring(0, LONGEST_CAUSE / 8) + " ... "
                                + cause.substring(cause.length() - LONGEST_CAUSE / 8)));
    }

    @Override
    public String toString() {
        return line > 0 ? source.name() + ":" + line : source.name();
    }
}
