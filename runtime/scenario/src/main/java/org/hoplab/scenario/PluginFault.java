package org.hoplab.scenario;

import java.util.List;
import java.util.stream.Stream;

/** A plugin threw, or broke its contract. The message names it, with the node and the time, and its line of code. */
public final class PluginFault extends RuntimeException {
    private static final List<String> NOT_A_PLUGIN =
            List.of("java.", "jdk.", "org.hoplab.api.", "org.hoplab.engine.", "org.hoplab.scenario.");

    /** A plugin broke its contract by what it returned or left undone, so no line of its code is to blame. */
    public PluginFault(String who, String breach) {
        super(who + ": " + breach);
    }

    public PluginFault(String who, Throwable cause) {
        super(who + ": " + what(cause) + where(cause), cause);
    }

    private PluginFault(PluginFault fault, String advice) {
        super(fault.getMessage() + "; " + advice, fault.getCause());
    }

    /** The same fault, with what the user can do about it. */
    public PluginFault withAdvice(String advice) {
        return new PluginFault(this, advice);
    }

    /** The runtime's own complaints are sentences, which need no class name before them. */
    private static String what(Throwable cause) {
        StackTraceElement[] stack = cause.getStackTrace();
        return stack.length > 0
                        && stack[0].getClassName().startsWith("org.hoplab.engine.")
                        && cause.getMessage() != null
                ? cause.getMessage()
                : cause.toString();
    }

    private static String where(Throwable cause) {
        return Stream.of(cause.getStackTrace())
                .filter(frame -> NOT_A_PLUGIN.stream().noneMatch(frame.getClassName()::startsWith))
                .findFirst()
                .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                .orElse("");
    }
}
