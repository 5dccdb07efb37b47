package org.hoplab.shell.command;

import java.util.ArrayList;
import java.util.List;

/** For each call on a thread's stack, since when every look has found it there. */
final class CallAges {
    private record Call(StackTraceElement frame, long since) {}

    /** Outermost first. */
    private List<Call> calls = List.of();

    /** Takes a stack trace, whose innermost call comes first. */
    void update(StackTraceElement[] stack, long now) {
        List<Call> next = new ArrayList<>();
        boolean same = true;
        for (int depth = 0; depth < stack.length; depth++) {
            StackTraceElement frame = stack[stack.length - 1 - depth];
            same = same
                    && depth < calls.size()
                    && isSameMethod(frame, calls.get(depth).frame());
            next.add(new Call(frame, same ? calls.get(depth).since() : now));
        }
        calls = next;
    }

    private static boolean isSameMethod(StackTraceElement one, StackTraceElement other) {
        return one.getClassName().equals(other.getClassName())
                && one.getMethodName().equals(other.getMethodName());
    }

    /** The calls that have been there since this time, outermost first, at their latest lines. */
    List<StackTraceElement> callsSince(long time) {
        return calls.stream()
                .takeWhile(call -> call.since() - time <= 0)
                .map(Call::frame)
                .toList();
    }
}
