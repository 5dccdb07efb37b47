package org.hoplab.shell.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CallAgesTest {
    private final CallAges ages = new CallAges();

    /** The methods are given innermost first, and are at another line each time. */
    private void look(int time, String... methods) {
        ages.update(
                Stream.of(methods)
                        .map(method -> new StackTraceElement("Type", method, "Type.java", time))
                        .toArray(StackTraceElement[]::new),
                time);
    }

    private Stream<String> since(long time) {
        return ages.callsSince(time).stream().map(StackTraceElement::getMethodName);
    }

    @Test
    void aLoopIsTheInnermostCallThatStays() {
        look(1, "send", "run");
        look(2, "size", "loop", "run");
        look(3, "get", "loop", "run");

        assertThat(since(1)).containsExactly("run");
        assertThat(since(2)).containsExactly("run", "loop");
    }

    @Test
    void theSameMethodUnderAnotherCallerIsANewCall() {
        look(1, "hot", "first", "run");
        look(2, "hot", "second", "run");

        assertThat(since(1)).containsExactly("run");
    }
}
