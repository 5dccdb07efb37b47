package org.hoplab.observer.fairness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;

class FairnessTest {
    private static final String LINE = """
        duration: 11s
        warmup: 1s
        topology: {type: line, nodes: 3}
        channel: links
        mac: slotted
        routing: static
        observers: fairness
        traffic:
          - {type: cbr, from: 0, to: 1, rate: 10pps}
          - {type: cbr, from: 2, to: 1, rate: 30pps}
        """;

    private static double jain(String... changes) {
        return Lab.fromClassPath()
                .run(LINE, changes)
                .observers()
                .get(0)
                .figures()
                .get("jain");
    }

    @Test
    void itIsJainsIndexOfTheGoodputs() {
        assertThat(jain()).isCloseTo(40.0 * 40 / (2 * (100 + 900)), within(0.005));
        assertThat(jain("traffic.0.size=1536B")).isCloseTo(1, within(0.001));
        assertThat(jain("events=[{at: 0s, fail: 0}]")).isEqualTo(0.5);
    }

    @Test
    void itIsUndefinedIfNothingArrives() {
        assertThat(jain("events=[{at: 0s, fail: 1}]")).isNaN();
    }
}
