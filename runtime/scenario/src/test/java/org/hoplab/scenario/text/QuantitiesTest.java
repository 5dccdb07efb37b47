package org.hoplab.scenario.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.hoplab.api.InputException;
import org.hoplab.api.Type;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuantitiesTest {
    @Test
    void unitsConvertExactlyAndKiloIsAThousand() {
        assertThat(Quantities.parse("0.5s", Type.TIME)).isEqualTo(500_000_000L);
        assertThat(Quantities.parse("1.1 min", Type.TIME)).isEqualTo(66_000_000_000L);
        assertThat(Quantities.parse("750kB", Type.SIZE)).isEqualTo(750_000);
        assertThat(Quantities.parse("5.5Mbps", Type.BIT_RATE)).isEqualTo(5.5e6);
        assertThat(Quantities.parse("20dBm", Type.POWER)).isCloseTo(0.1, within(1e-15));
        assertThat(Quantities.parse("200kbps", Type.LOAD).packetsPerSecond(500)).isEqualTo(50);
        assertThat(Quantities.parse("unlimited", Type.LIMIT)).isEqualTo(Integer.MAX_VALUE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "s", "NaNs", "Infinitys", "1e999s", "-1s", "1,5s", "1.2.3s", "0.1ns", "5 m", "1s2"})
    void whatIsNoTimeIsRefused(String text) {
        assertThatThrownBy(() -> Quantities.parse(text, Type.TIME)).isInstanceOf(InputException.class);
    }

    @Test
    void aFormattedTimeReadsBackAsItself() {
        Random random = new Random(1);
        for (int i = 0; i < 1000; i++) {
            long time = random.nextLong() >>> (7 + random.nextInt(57));
            assertThat(Quantities.parse(Quantities.formatTime(time), Type.TIME)).isEqualTo(time);
        }
    }
}
