package org.hoplab.channel.radiocore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.acceptance.MacProbe;
import org.hoplab.api.link.Channel;
import org.hoplab.api.link.Footprint;
import org.hoplab.api.link.MacPlugin;
import org.hoplab.engine.Result;
import org.hoplab.engine.Simulation;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RadioTest {
    private static final Lab LAB = Lab.fromClassPath();
    private static final int FRAMES = 40_000;
    private static final String PAIR = """
            duration: 40s
            topology: {type: line, nodes: 2, spacing: 200m}
            mac: {type: slotted, retry-limit: 1}
            routing: {type: static, routes: [[0, 1]]}
            traffic: {type: cbr, from: 0, to: 1, rate: 1000pps}
            """;

    @TempDir
    Path folder;

    /** The channel of a scenario, as a MAC meets it. */
    private static Channel channel(String... assignments) {
        List<Channel> seen = new ArrayList<>();
        MacPlugin probe = new MacProbe(nodes -> {
            seen.add(nodes.channel());
            return nodes;
        });
        assertThat(new Simulation(LAB.and(probe)
                                .read(
                                        PAIR,
                                        Stream.concat(Stream.of("mac=probe"), Stream.of(assignments))
                                                .toArray(String[]::new)))
                        .now())
                .isZero();
        return seen.get(0);
    }

    private static double dbm(Channel channel) {
        return Decibels.of(channel.transmit(0, 1e6).power(0)) + 30;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type: two-ray                                                    | 250m | -64.37
            type: two-ray, sense-threshold: -80dBm                           | 550m | -78.07
            type: two-ray                                                    | 10m  | -27.17
            type: free-space, frequency: 2.4GHz, power: 15dBm                | 200m | -71.07
            type: log-distance, power: 20dBm, exponent: 2.5, reference-loss: 40dB | 100m | -70.00
            """)
    void meanPowerFollowsTheLaw(String channel, String distance, double expected) {
        assertThat(dbm(channel("channel={" + channel + "}", "topology.spacing=" + distance)))
                .isCloseTo(expected, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"two-ray", "free-space", "log-distance"})
    void rangesEndExactlyWhereTheyAreSet(String law) {
        Footprint footprint = channel(
                        "channel={type: " + law + ", range: 200m, sense-range: 500m}",
                        "topology={type: line, nodes: 8, spacing: 100m}")
                .transmit(0, 1e6);

        assertThat(IntStream.range(0, footprint.size()).map(footprint::node)).containsExactly(1, 2, 3, 4, 5);
        assertThat(IntStream.range(0, footprint.size()).filter(footprint::isDecodable))
                .hasSize(2);
        assertThat(footprint.delay(2)).isEqualTo(1001);
    }

    /** Kolmogorov and Smirnov's test at the 0.1% level, on the power of many frames over its mean. */
    @ParameterizedTest
    @CsvSource({"none, 6, 0", "rayleigh, 0, 0", "rician, 0, 4", "rician, 0, 0.5"})
    void fadingHasItsDistribution(String fading, double sigma, double k) {
        String radio = "channel={type: two-ray, sense-threshold: -200dBm";
        double mean = channel(radio + "}").transmit(0, 1e6).power(0);
        Channel faded = channel(radio + ", fading: " + fading + ", shadowing: " + sigma + "dB, k-factor: " + k + "}");
        double[] factors = DoubleStream.generate(() -> faded.transmit(0, 1e6).power(0) / mean)
                .limit(FRAMES)
                .sorted()
                .toArray();

        for (int i = 0; i < FRAMES; i += 100) {
            double below = 1 - (sigma > 0 ? normalAbove(Decibels.of(factors[i]) / sigma) : ricianAbove(k, factors[i]));
            assertThat((double) i / FRAMES).isCloseTo(below, within(1.95 / Math.sqrt(FRAMES)));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {150, 220, 250, 300, 340})
    void theReceptionRatioByDistanceIsTheClosedFormAndTheOracleKnowsIt(int metres) {
        double needed = StrictMath.pow(metres / 250.0, 4);
        Map<String, Double> expected = Map.of(
                "fading: rayleigh", StrictMath.exp(-needed),
                "shadowing: 4dB", normalAbove(Decibels.of(needed) / 4),
                "fading: rician", ricianAbove(4, needed),
                "fading: rayleigh, shadowing: 4dB",
                        integral(z -> density(z) * StrictMath.exp(-needed / Decibels.toRatio(4 * z)), -8, 8));

        expected.forEach((fading, ratio) -> {
            String[] scenario = {
                "topology.spacing=" + metres + "m", "channel={type: two-ray, range: 250m, " + fading + "}"
            };
            assertThat(LAB.run(PAIR, scenario).deliveryRatio().orElseThrow())
                    .as(fading)
                    .isCloseTo(ratio, within(4 * Math.sqrt(0.25 / FRAMES)));
            assertThat(channel(scenario).delivery(0, 1e6).to(1))
                    .as(fading)
                    .isCloseTo(ratio < 0.01 ? 0 : ratio, within(1e-4));
        });
    }

    private static double density(double z) {
        return StrictMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    }

    private static double normalAbove(double z) {
        return integral(RadioTest::density, z, 10);
    }

    /** From the density of Rician power, with Bessel's function as an integral. */
    private static double ricianAbove(double k, double factor) {
        DoubleUnaryOperator bessel =
                x -> integral(angle -> StrictMath.exp(x * StrictMath.cos(angle)), 0, Math.PI, 16) / Math.PI;
        return 1
                - integral(
                        x -> (k + 1)
                                * StrictMath.exp(-k - (k + 1) * x)
                                * bessel.applyAsDouble(2 * Math.sqrt(k * (k + 1) * x)),
                        0,
                        factor);
    }

    private static double integral(DoubleUnaryOperator function, double from, double to) {
        return integral(function, from, to, 600);
    }

    private static double integral(DoubleUnaryOperator function, double from, double to, int steps) {
        double step = (to - from) / steps;
        return IntStream.range(0, steps)
                        .mapToDouble(i -> function.applyAsDouble(from + (i + 0.5) * step))
                        .sum()
                * step;
    }

    @Test
    void aSettingThatHasNoEffectIsWarnedOf() {
        Lab lab = Lab.fromClassPath();

        lab.read(PAIR, "channel={type: two-ray, k-factor: 10, sinr: {rate: 1Mbps, margin: 3dB}}");

        assertThat(lab.warnings()).hasSize(2).allMatch(warning -> warning.contains("no effect"));
    }

    @Test
    void shadowingPerLinkIsTheSameForEveryFrameAndBothWays() {
        String radio = "channel={type: two-ray, sense-threshold: -200dBm, shadowing: 8dB, shadowing-per: link}";
        Channel shadowed = channel(radio);

        assertThat(dbm(shadowed)).isEqualTo(dbm(shadowed)).isNotEqualTo(dbm(channel(radio, "seed=2")));
        assertThat(shadowed.transmit(1, 1e6).power(0))
                .isEqualTo(shadowed.transmit(0, 1e6).power(0));
    }

    @Test
    void onlyTheBarriersThatASignalCrossesWeakenIt() throws IOException {
        String walls =
                "channel.barriers=[{from: [50m, -5m], to: [50m, 5m], loss: 3dB}, {from: [90m, 0m], to: [99m, 9m], loss: 4dB},"
                        + " {from: [120m, 1m], to: [120m, 9m], loss: 50dB}, {from: [250m, -5m], to: [250m, 5m], loss: 50dB}]";
        Path losses = Files.writeString(folder.resolve("loss.csv"), "source,target,loss\n1,0,70\n");

        assertThat(dbm(channel("channel=two-ray", walls))).isCloseTo(dbm(channel("channel=two-ray")) - 7, within(1e-9));
        assertThat(dbm(channel("channel={type: matrix, power: 10dBm, file: '" + losses + "'}", walls)))
                .isCloseTo(-67, within(1e-9));
    }

    @Test
    void captureTakesInterferersSinglyAndSinrSumsThem() {
        double power = 1e-6;

        assertThat(channel("channel=two-ray").survives(power, 1e6, power / 11, power / 2))
                .isTrue();
        assertThat(channel("channel=two-ray").survives(power, 1e6, power / 9, power / 9))
                .isFalse();
        Channel sinr = channel("channel={type: two-ray, reception: sinr}");
        assertThat(sinr.survives(power, 1e6, power / 11, power / 2)).isFalse();
        assertThat(sinr.survives(power, 1e6, power / 9, power / 9)).isTrue();
        assertThat(sinr.survives(power, 11e6, power / 9, power / 9)).isFalse();
    }

    /** Nodes 1 and 2 cannot sense each other. At node 0, node 1 is 20 dB stronger, and the frames overlap. */
    @ParameterizedTest
    @CsvSource({"1s, 1.001s, 1, 0", "1.001s, 1s, 0, 0"})
    void theFirstFrameSurvivesIfItIsStrongerAndALaterOneNever(String strongAt, String weakAt, long strong, long weak)
            throws IOException {
        Path losses = Files.writeString(folder.resolve("loss.csv"), "source,target,loss\n1,0,60\n2,0,80\n");

        Result result = LAB.run(
                PAIR,
                "topology.nodes=3",
                "channel={type: matrix, file: '" + losses + "'}",
                "mac={type: dcf, data-rate: 1Mbps, short-retry-limit: 1}",
                "routing=static",
                "traffic=[{type: cbr, from: 1, to: 0, rate: 0.01pps, start: " + strongAt
                        + "}, {type: cbr, from: 2, to: 0, rate: 0.01pps, start: " + weakAt + "}]");

        assertThat(result.flows()).extracting(Result.FlowResult::delivered).containsExactly(strong, weak);
    }
}
