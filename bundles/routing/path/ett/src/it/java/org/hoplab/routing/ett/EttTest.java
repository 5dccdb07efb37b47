package org.hoplab.routing.ett;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.hoplab.acceptance.InlineTable;
import org.hoplab.acceptance.Project;
import org.hoplab.engine.RouteEntry;
import org.hoplab.engine.Simulation;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EttTest {
    private static final Lab LAB = Lab.fromClassPath();

    /** One slow hop, or two fast ones. */
    private static final String TRIANGLE = "s,d,6000 s,a,54000 a,d,54000";

    @TempDir
    Path folder;

    private Simulation run(String columns, String rows, String... settings) throws IOException {
        Stream<String> common = Stream.of(InlineTable.topology(folder, columns, rows), "warmup=10s", "duration=12s");
        return Lab.finish(LAB.read(
                Project.bundled("cab/figure6b"),
                Stream.concat(common, Stream.of(settings)).toArray(String[]::new)));
    }

    private static RouteEntry fromS(Simulation simulation) {
        return simulation.routes().stream()
                .filter(route -> route.node().equals("s"))
                .findFirst()
                .orElseThrow();
    }

    /**
     * Half of the frames are lost each way, so the ETX is 4. At 11 Mbps the payload takes 0.7447 ms, and the attempt
     * 1.658 ms: DIFS 50, backoff 310, preamble 192, frame 792, SIFS 10 and acknowledgement 304 microseconds.
     */
    @ParameterizedTest
    @CsvSource({"dcf, false, 0.7447", "dcf, true, 1.658", "'{type: slotted, slot: 2ms}', false, 2"})
    void aLinkCostsItsEtxTimesTheTimeOfAnAttempt(String mac, boolean overhead, double attemptMs) throws IOException {
        Simulation simulation =
                run("source,target,p", "s,d,0.5", "mac=" + mac, "routing={type: ett, overhead: " + overhead + "}");

        assertThat(fromS(simulation).cost()).isCloseTo(4 * attemptMs, within(1e-3));
    }

    @Test
    void twoFastHopsBeatOneSlowHopWhichEtxWouldTake() throws IOException {
        Simulation ett = saturated("ett");
        Simulation etx = saturated("etx");

        assertThat(fromS(ett).via()).containsExactly("a");
        assertThat(fromS(etx).via()).containsExactly("d");
        assertThat(ett.result().goodputKbps().orElseThrow())
                .isGreaterThan(2 * etx.result().goodputKbps().orElseThrow());
    }

    private Simulation saturated(String routing) throws IOException {
        return run(
                "source,target,bandwidth",
                TRIANGLE,
                "mac={type: wifi, rate: ideal}",
                "estimator=probe",
                "routing=" + routing,
                "traffic={type: saturated, from: s, to: d, size: 1472B, start: 9s}");
    }
}
