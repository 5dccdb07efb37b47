package org.hoplab.api;

/** The user's input is wrong. The message is all that they will see, so it says where and why. */
public final class InputException extends RuntimeException {
    public InputException(String message) {
        super(message);
    }
}
