package org.hoplab.channel.radiocore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hoplab.acceptance.Hoplab;
import org.hoplab.shell.Manual;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's path-loss law, as one Java file. */
class OwnLawTest {
    @Test
    void getsRayleighFadingFromTheLibrary(@TempDir Path folder) throws IOException {
        Manual.save("Forest", folder);
        Files.writeString(folder.resolve("s.yaml"), """
                duration: 60s
                topology: {type: line, nodes: 2, spacing: 100m}
                channel: {type: forest, foliage: 3dB, range: 200m, fading: rayleigh}
                mac: slotted
                routing: static
                traffic: [{type: cbr, from: 0, to: 1, rate: 200pps}]
                """);

        var result = Hoplab.run(folder, "run", "s.yaml", "--json").json();

        // At half the range the mean power is 6 dB and 3 dB above the threshold, which Rayleigh's law exceeds so often.
        double expected = StrictMath.exp(-1 / (4 * StrictMath.pow(10, 0.3)));
        assertThat(result.at("/packets/delivered").asDouble()
                        / result.at("/transmissions/data").asDouble())
                .isCloseTo(expected, within(0.01));
    }
}
