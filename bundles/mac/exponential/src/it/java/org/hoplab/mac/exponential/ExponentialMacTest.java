package org.hoplab.mac.exponential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hoplab.acceptance.Project;
import org.hoplab.acceptance.Spy;
import org.hoplab.api.InputException;
import org.hoplab.engine.Result;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExponentialMacTest {
    private static final Lab LAB = Lab.fromClassPath();
    private static final String LINE = """
            duration: 100s
            topology: {type: line, nodes: 2}
            channel: links
            mac: exponential
            routing: static
            traffic: {type: poisson, from: 0, to: 1, rate: 200pps}
            """;

    @TempDir
    Path folder;

    private static double delay(Result result) {
        return result.delayMs().orElseThrow().mean();
    }

    /** The sojourn time is mu / ((mu - the load above) (mu - the load with the class)). */
    @Test
    void eachClassHasTheDelayOfAPreemptiveQueue() {
        Result result = LAB.run(Project.bundled("gibbs/node"), "duration=1500s");

        assertThat(result.classes().values().stream()
                        .map(tier -> tier.delayMs().orElseThrow().mean()))
                .zipSatisfy(
                        List.of(1e6 / (1000 * 800), 1e6 / (800 * 500), 1e6 / (500 * 300)),
                        (measured, formula) -> assertThat(measured).isCloseTo(formula, withinPercentage(3)));
        assertThat(result.transmissions().data()).isEqualTo(result.packets().delivered());
        assertThat(result.airtime().dataSeconds() / 1499).isCloseTo(0.7, withinPercentage(1));
    }

    /** A geometric number of exponential attempts is exponential, and by Burke's theorem the delays in a row add up. */
    @Test
    void lossesAndOwnRatesChangeTheServiceRate() {
        Result result = LAB.run(
                LINE,
                "duration=300s",
                "topology.nodes=3",
                "traffic.to=2",
                "channel.p=0.5",
                "mac.nodes=[{at: 1, service-rate: 2000pps}]");

        assertThat(delay(result)).isCloseTo(1000.0 / (500 - 200) + 1000.0 / (1000 - 200), withinPercentage(3));
    }

    @Test
    void aPacketIsDroppedAtTheRetryLimitAndPreemptionsDoNotCount() {
        Result result = LAB.run(
                LINE,
                "channel.p=0.5",
                "mac.retry-limit=2",
                "traffic=[{type: poisson, from: 0, to: 1, rate: 300pps}, {type: poisson, from: 0, to: 1, rate: 200pps, class: 2}]");

        assertThat(result.packets().dropped()).containsKey("retry-limit");
        assertThat(result.classes().values())
                .allSatisfy(tier -> assertThat((double) tier.delivered() / (double) tier.generated())
                        .isCloseTo(0.75, within(0.01)));
    }

    /** Two relays that each hear half of the attempts: 1 / (1 - 1/4) attempts, and one more from the relay. */
    @Test
    void theFirstCandidateThatHearsTakesThePacket() throws IOException {
        Path links = Files.writeString(folder.resolve("fan.csv"), "source,target,p\n0,a,0.5\n0,b,0.5\na,1,1\nb,1,1\n");

        Result result =
                LAB.run(LINE, "topology={file: '" + links + "'}", "routing=exor", "estimator=oracle", "warmup=20s");

        assertThat((double) result.transmissions().data()
                        / (double) result.packets().delivered())
                .isCloseTo(4.0 / 3 + 1, withinPercentage(1));
        assertThat(result.packets().duplicates()).isZero();
    }

    @Test
    void everyNeighbourOverhears() {
        Spy spy = new Spy();

        Result result = spy.lab()
                .run(LINE, "duration=1s", "topology.nodes=3", "traffic.from=1", "traffic.to=2", "estimator=spy");

        assertThat(spy.heardBy.get(0)).isPositive().isEqualTo((int)
                result.transmissions().data());
    }

    @Test
    void aFailedNodeLosesItsPacketsAndServesAgainAfterwards() {
        Result result =
                LAB.run(LINE, "duration=9s", "traffic.rate=900pps", "events=[{at: 3s, fail: 0}, {at: 6s, recover: 0}]");

        assertThat(result.deliveryRatio().orElseThrow()).isCloseTo(2.0 / 3, within(0.02));
    }

    @Test
    void aNodeHasOneRate() {
        assertThatThrownBy(
                        () -> LAB.run(LINE, "mac.nodes=[{at: all, service-rate: 5pps}, {at: 1, service-rate: 9pps}]"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("node '1' already has a service rate");
    }
}
