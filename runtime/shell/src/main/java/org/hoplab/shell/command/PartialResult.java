package org.hoplab.shell.command;

/** A command failed in part. What it has is printed all the same, before the error. */
public final class PartialResult extends RuntimeException {
    private final String output;

    PartialResult(String output, String message) {
        super(message);
        this.output = output;
    }

    public String output() {
        return output;
    }
}
