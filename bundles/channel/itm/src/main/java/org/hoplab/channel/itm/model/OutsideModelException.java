package org.hoplab.channel.itm.model;

/** Inputs that are each within their range, but for which together the model has no answer. */
public final class OutsideModelException extends IllegalArgumentException {
    /** The input that is most to blame. */
    public enum Input {
        TERRAIN,
        PERMITTIVITY,
        CONDUCTIVITY
    }

    private final Input input;
    private final String reason;

    OutsideModelException(Input input, String reason) {
        super(input + ": " + reason);
        this.input = input;
        this.reason = reason;
    }

    public Input input() {
        return input;
    }

    public String reason() {
        return reason;
    }
}
