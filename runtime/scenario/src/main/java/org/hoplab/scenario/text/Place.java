package org.hoplab.scenario.text;

import org.hoplab.api.InputException;

/**
 * A spot in a user's input.
 *
 * @param line from 1; 0 where the input has no lines, as on the command line
 */
public record Place(Source source, int line) {
    public InputException error(String cause) {
        return new InputException(this + ": " + cause);
    }

    @Override
    public String toString() {
        return line > 0 ? source.name() + ":" + line : source.name();
    }
}
