package org.hoplab.engine;

/** A plugin threw, or broke its contract. The message names it, with the node and the time. */
public final class PluginFault extends RuntimeException {
    PluginFault(String message, Throwable cause) {
        super(message, cause);
    }
}
