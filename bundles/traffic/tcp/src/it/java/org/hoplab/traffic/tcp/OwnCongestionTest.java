package org.hoplab.traffic.tcp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hoplab.acceptance.Hoplab;
import org.hoplab.shell.Manual;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's congestion control, as one Java file, in a run whose result has all the fields of TCP and energy. */
class OwnCongestionTest {
    @Test
    void carriesATransferAndIsNamedInTheProvenance(@TempDir Path folder) throws IOException {
        Manual.save("Gentle", folder);
        Files.writeString(folder.resolve("s.yaml"), """
                duration: 5s
                topology: {type: line, nodes: 2, spacing: 100m}
                channel: two-ray
                mac: {type: dcf, data-rate: 2Mbps, queue: 20}
                energy: radio
                routing: static
                traffic:
                  - {type: tcp, from: 0, to: 1, congestion: gentle, bytes: 250kB}
                  - {type: cbr, from: 1, to: 0, rate: 1pps}
                """);

        var result = Hoplab.run(folder, "run", "s.yaml", "--json", "--nodes").json();

        assertThat(result.at("/provenance/plugins").has("congestion/gentle")).isTrue();
        // The payload alone takes a second at 2 Mbps, during which the sender draws 1.14 W.
        assertThat(result.at("/flows/0/completionS").asDouble()).isBetween(1.0, 3.0);
        assertThat(result.at("/perNode/0/transmitJoules").asDouble()).isBetween(1.14, 1.5);
        assertThat(result.at("/flows/0/retransmits").asLong()).isPositive();
        assertThat(result.at("/flows/1/rttMs").isNull()).isTrue();
    }
}
