package org.hoplab.observer.wardrop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.hoplab.acceptance.Project;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;

/** Nearly without queues, the way through a takes 1 + 1 / 0.6 slots, and that through b 1 + 1 / 0.4. */
class WardropObserverTest {
    private static final double SLOWER = (1 + 1 / 0.4) / (1 + 1 / 0.6);

    private static Map<String, Double> figures(String routing) {
        return Lab.fromClassPath()
                .run(
                        Project.bundled("stara/wardrop"),
                        "routing=" + routing,
                        "traffic.0={type: cbr, from: s, to: d, rate: 20pps}",
                        "duration=400s",
                        "warmup=10s",
                        "observers=wardrop")
                .observers()
                .get(0)
                .figures();
    }

    @Test
    void anEvenSplitOverUnequalPathsIsNoEquilibrium() {
        Map<String, Double> figures = figures("{type: p-stara, exploration: 1}");

        assertThat(figures.get("largestShare")).isCloseTo(0.5, within(0.02));
        assertThat(figures.get("slowestOverFastest")).isCloseTo(SLOWER, within(0.05));
    }

    /** Half of the exploration goes through b, which is under the 5% that count as use. */
    @Test
    void aPathThatIsOnlyExploredIsComparedWithTheUsedOne() {
        Map<String, Double> figures = figures("{type: p-stara, exploration: 0.06}");

        assertThat(figures.get("slowestOverFastest")).isOne();
        assertThat(figures.get("unusedOverUsed")).isCloseTo(SLOWER, within(0.15));
    }
}
