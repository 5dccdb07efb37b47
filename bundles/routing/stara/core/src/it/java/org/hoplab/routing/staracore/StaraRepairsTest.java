package org.hoplab.routing.staracore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hoplab.acceptance.Project;
import org.hoplab.engine.Result;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What each repair changes, and that the protocol as printed and as released can still be had. */
class StaraRepairsTest {
    private static final Lab LAB = Lab.fromClassPath();
    private static final String RADIO = """
            duration: 60s
            warmup: 20s
            channel: links
            mac: dcf
            routing: p-stara
            traffic: {type: cbr, from: s, to: d, rate: 20pps, stop: 59s}
            """;

    @TempDir
    Path folder;

    private String links(String rows) throws IOException {
        return "topology.file="
                + Files.writeString(folder.resolve("links.csv"), "source,target,p\n" + rows.replace(' ', '\n'));
    }

    /** By hops the way round is out of bounds: its first neighbour is further from d than the source is. */
    @Test
    void threeGoodLinksArePreferredToOneWeakLink() throws IOException {
        String network = links("s,d,0.55 s,a,1 a,b,1 b,d,1");

        assertThat(LAB.run(RADIO, network).hops()).contains(new Result.Hops(3, 3));
        assertThat(LAB.run(RADIO, network, "routing.avoid-weak-links=false")
                        .hops()
                        .orElseThrow()
                        .mean())
                .isLessThan(1.5);
    }

    @Test
    void aWeakLinkIsUsedWhereItIsTheOnlyWay() throws IOException {
        Result result = LAB.run(RADIO, links("s,a,1 a,b,0.35 b,d,1"), "traffic.rate=5pps");

        assertThat(result.deliveryRatio().orElseThrow()).isGreaterThan(0.99);
    }

    /** Each try of two attempts fails a quarter of the time. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3})
    void aPacketIsLostWhenEveryResendFails(int resends) throws IOException {
        Result result = LAB.run(
                RADIO,
                links("s,d,0.5"),
                "mac={type: slotted, retry-limit: 2}",
                "traffic.rate=100pps",
                "routing.resends=" + resends);

        assertThat(1 - result.deliveryRatio().orElseThrow()).isCloseTo(StrictMath.pow(0.25, resends + 1), within(0.02));
    }

    /** The only other neighbour of a is s, which would send the packet straight back. */
    @Test
    void aSilentNeighbourIsNotAvoidedByGoingBack() throws IOException {
        String[] settings = {
            links("s,a,1 a,b,0.35 b,d,1"), "routing={type: stara, exploration: 0, step: 0}", "traffic.rate=5pps"
        };
        assertThat(LAB.run(RADIO, settings).hops()).contains(new Result.Hops(3, 3));

        settings[1] = "routing={type: stara, exploration: 0, step: 0, avoid-silent: by-any}";
        assertThat(LAB.run(RADIO, settings).hops().orElseThrow().max()).isGreaterThan(3);
    }

    @Test
    void asPrintedAPacketStartsEvenlyOverAllNeighbours() throws IOException {
        String[] settings = {
            links("s,d,1 s,a,1 a,d,1"), "mac=slotted", "routing={type: a-stara, k: 1, step: 0, exploration: 0}"
        };
        assertThat(LAB.run(RADIO, settings).hops().orElseThrow().mean()).isEqualTo(1);

        settings[2] = "routing={type: a-stara, k: 1, step: 0, exploration: 0, variant: printed}";
        Result printed = LAB.run(RADIO, settings);
        assertThat(printed.hops().orElseThrow().mean()).isCloseTo(1.5, within(0.06));
        assertThat(printed.scenario().layers().routing().description()).containsEntry("measurement", "end-to-end");
    }

    @ParameterizedTest
    @ValueSource(strings = {"stara", "p-stara"})
    void leipzigOver80211LosesUnderOnePercent(String routing) {
        Result result = LAB.run(
                Project.shared("examples/leipzig-radio.yaml"), "routing=" + routing, "estimator=link-delay", "seed=7");

        assertThat(result.deliveryRatio().orElseThrow()).isGreaterThan(0.99);
    }

    /** The fingerprint is the one that release 0.1.0 gives. */
    @Test
    void fourSettingsRestoreTheFirstRelease() {
        Result result = LAB.run(
                Project.bundled("stara/parallel"),
                "routing={type: stara, resends: 0, avoid-weak-links: false, avoid-silent: by-any, count-attempts: false}");

        assertThat(result.fingerprint()).isEqualTo("330491bcea074c1a");
    }
}
