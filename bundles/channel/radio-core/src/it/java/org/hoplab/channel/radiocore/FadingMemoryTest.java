package org.hoplab.channel.radiocore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;

class FadingMemoryTest {
    private static final Lab LAB = Lab.fromClassPath();

    /** At the range, a frame needs the mean power, which Rayleigh fading exceeds with probability 1/e. */
    private static final String AT_THE_EDGE = """
            duration: 100s
            topology: {type: line, nodes: 2, spacing: 250m}
            channel: {type: two-ray, range: 250m, fading: rayleigh}
            mac: {type: slotted, slot: 100us, retry-limit: 4}
            routing: {type: static, routes: [[0, 1]]}
            traffic: {type: cbr, from: 0, to: 1, rate: 50pps}
            """;

    private static double delivery(String... assignments) {
        return LAB.run(AT_THE_EDGE, assignments).deliveryRatio().orElseThrow();
    }

    @Test
    void retriesWithinOneFadeGainNothing() {
        double once = StrictMath.exp(-1);

        assertThat(delivery()).isCloseTo(1 - StrictMath.pow(1 - once, 4), within(0.02));
        assertThat(delivery("channel.doppler=10Hz")).isCloseTo(once, within(0.03));
    }

    @Test
    void shadowingByPlaceStaysWhileTheNodesDo() {
        assertThat(IntStream.rangeClosed(1, 12)
                        .mapToDouble(seed -> delivery(
                                "seed=" + seed,
                                "duration=1s",
                                "channel={type: two-ray, range: 250m, shadowing: 6dB, shadowing-distance: 20m}")))
                .containsOnly(0.0, 1.0);
    }
}
