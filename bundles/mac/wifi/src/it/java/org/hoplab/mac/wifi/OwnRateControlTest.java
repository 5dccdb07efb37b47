package org.hoplab.mac.wifi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hoplab.acceptance.Hoplab;
import org.hoplab.shell.Manual;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's rate control, as one Java file. */
class OwnRateControlTest {
    @Test
    void isChosenByItsName(@TempDir Path folder) throws IOException {
        Manual.save("Careful", folder);
        Files.writeString(folder.resolve("s.yaml"), WifiTest.LINK.replace("6Mbps", "{type: careful, margin: 18dB}"));

        var result = Hoplab.run(folder, "run", "s.yaml", "--json").json();

        // The link has 33.3 dB. Less the margin, that is enough for 24 Mbit/s and no more.
        assertThat(result.at("/goodputKbps").asDouble()).isCloseTo(17_280, withinPercentage(1));
        assertThat(result.toString()).contains("rate/careful");
    }
}
