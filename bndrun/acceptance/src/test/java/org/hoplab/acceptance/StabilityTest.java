package org.hoplab.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.hoplab.engine.Stability;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The link serves 1000 packets a second, so queueing theory says which loads are stable. */
class StabilityTest {
    private static final Lab LAB = Lab.fromClassPath();

    private static Stability of(String... settings) {
        return LAB.run(Sweeps.LINK, Sweeps.with(new String[] {"duration=30s", "warmup=2s"}, settings))
                .stability();
    }

    @ParameterizedTest
    @CsvSource({
        "10, 1000, STABLE", "500, 1000, STABLE", "950, 1000, STABLE", "900, 5, STABLE",
        "1050, 1000000, GROWING", "3000, 1000000, GROWING", "1200, 50, FULL", "3000, 1000, FULL"
    })
    void everySeedIsJudgedAsTheLoadDemands(int rate, int queue, Stability expected) {
        assertThat(IntStream.rangeClosed(1, 10)
                        .mapToObj(seed -> of("traffic.0.rate=" + rate + "pps", "mac.queue=" + queue, "seed=" + seed)))
                .containsOnly(expected);
    }

    @Test
    void anOverloadThatStartsLateOrStopsBeforeTheEndCounts() {
        assertThat(of("mac.queue=1000000", "traffic.1={type: poisson, from: 0, to: 1, rate: 800pps, start: 20s}"))
                .isEqualTo(Stability.GROWING);
        assertThat(of("mac.queue=1000000", "traffic.0.rate=1200pps", "traffic.0.stop=15s"))
                .isEqualTo(Stability.GROWING);
    }

    /** A burst of 6,000 packets, on top of just as many as are served, leaves a backlog that is level but large. */
    @Test
    void aLevelBacklogThatHoldsMuchOfTheTrafficCounts() {
        assertThat(
                        of(
                                "mac.queue=1000000",
                                "traffic=[{type: cbr, from: 0, to: 1, rate: 1000pps}, {type: cbr, from: 0, to: 1, rate: 3000pps, start: 2s, stop: 4s}]"))
                .isEqualTo(Stability.UNFINISHED);
    }

    @Test
    void aBurstThatDrainsDoesNot() {
        assertThat(of(
                        "mac.queue=1000000",
                        "traffic.1={type: poisson, from: 0, to: 1, rate: 1500pps, start: 22s, stop: 24s}"))
                .isEqualTo(Stability.STABLE);
    }

    @Test
    void runSaysSoBesideTheDelay(@TempDir Path folder) throws IOException {
        String[] overloaded = {
            "run", "dorcd/hole", "--set", "routing=exor", "--set", "duration=15s", "--set", "mac.queue=100000"
        };

        assertThat(Hoplab.run(folder, overloaded).out())
                .containsPattern("Delay .*\n +unstable: the backlog keeps growing");
        assertThat(Hoplab.run(folder, Sweeps.with(overloaded, "--json"))
                        .json()
                        .get("unstable")
                        .asBoolean())
                .isTrue();
    }
}
