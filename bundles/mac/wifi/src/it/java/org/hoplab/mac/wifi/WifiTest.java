package org.hoplab.mac.wifi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hoplab.acceptance.Hoplab;
import org.hoplab.acceptance.InlineTable;
import org.hoplab.acceptance.Sweeps;
import org.hoplab.api.InputException;
import org.hoplab.api.Time;
import org.hoplab.api.routing.Air;
import org.hoplab.api.routing.Metric;
import org.hoplab.engine.Result;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WifiTest {
    static final String LINK = """
            duration: 1.2s
            warmup: 0.2s
            topology: {type: line, nodes: 2, spacing: 10m}
            channel: %s
            mac: {type: wifi, rate: 6Mbps}
            routing: static
            traffic:
              - {type: saturated, from: 0, to: 1, size: 1472B, backlog: 100}
            """.formatted(PeerCase.CHANNEL);

    private final Recorder recorder = new Recorder();
    private final Lab lab = Lab.fromClassPath().and(recorder);

    @TempDir
    Path folder;

    private static double kbps(Result result) {
        return result.goodputKbps().orElseThrow();
    }

    /** Microseconds for a packet: the idle wait, the mean backoff of 7.5 slots, the frames and the gaps between them. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rate: 54Mbps, rts: true       | 34 + 67.5 + 52 + 16 + 44 + 16 + 248 + 16 + 28
            rate: 54Mbps, standard: g     | 50 + 150 + 254 + 10 + 34
            rate: 9Mbps, slot: 20us       | 56 + 150 + 1388 + 16 + 44
            rate: mcs8                    | 43 + 67.5 + 992 + 16 + 44
            rate: mcs15, width: 40MHz     | 43 + 67.5 + 88 + 16 + 28
            """)
    void oneSenderGetsWhatTheStandardsTimesAllow(String mac, String parts) {
        double microseconds = List.of(parts.split("\\+", -1)).stream()
                .mapToDouble(Double::parseDouble)
                .sum();

        assertThat(kbps(lab.run(LINK, "mac={type: wifi, " + mac + "}")))
                .isCloseTo(8000 * 1472 / microseconds, withinPercentage(1));
    }

    @Test
    void aLongerFrameIsLostMoreOften() {
        // At 22.24 dB, 800 bits of mcs7 survive half of the time. A frame of 100 B fills four symbols of 260.
        String[] edge = {
            "topology.spacing=23.39m",
            "mac.rate=mcs7",
            "mac.short-retry-limit=1",
            "routing={type: static, routes: [[0, 1]]}"
        };
        Result shorter = lab.run(LINK.replace("1472B", "34B"), edge);
        Result longer = lab.run(LINK, edge);

        assertThat(shorter.deliveryRatio().orElseThrow()).isCloseTo(StrictMath.pow(0.5, 1040 / 800.0), within(0.03));
        assertThat(longer.deliveryRatio().orElseThrow()).isLessThan(0.01);
    }

    @Test
    void theTrueDeliveryUnderFadingIsWhatFramesMeet() {
        Result result = lab.run(
                LINK,
                "topology.spacing=20m",
                "channel.fading=rayleigh",
                "mac={type: wifi, rate: 54Mbps, short-retry-limit: 1, queue: 1}",
                "estimator=recorder");
        double truth = recorder.nodes
                .get(0)
                .globalKnowledge()
                .links(0, Metric.DELIVERY)
                .to(1);

        // The mean SNR is 24.28 dB, and half of these frames survive at 21.99 dB.
        assertThat(truth).isCloseTo(StrictMath.exp(-StrictMath.pow(10, -0.229)), within(0.015));
        assertThat(result.deliveryRatio().orElseThrow()).isCloseTo(truth, within(0.03));
    }

    /** 24 Mbit/s needs 9.49 dB more than 6, and 12 needs 3.01 dB more. */
    @ParameterizedTest
    @CsvSource({"6Mbps, 6Mbps, 1", "24Mbps, 6Mbps, 8.89", "6Mbps, 12Mbps, 0.5"})
    void onLinksAnotherRatePassesWithAPowerOfTheMapsProbability(String rate, String multicast, double exponent) {
        Result result = lab.run(
                LINK,
                "duration=3s",
                "channel={type: links, p: 0.8}",
                "traffic.0.size=100B",
                "mac={type: wifi, short-retry-limit: 1, queue: 1, rate: " + rate + ", multicast-rate: " + multicast
                        + "}",
                "estimator=recorder");
        double expected = StrictMath.pow(0.8, exponent);

        assertThat(result.deliveryRatio().orElseThrow()).isCloseTo(expected, within(0.015));
        assertThat(recorder.nodes
                        .get(0)
                        .globalKnowledge()
                        .links(0, Metric.DELIVERY)
                        .to(1))
                .isCloseTo(expected, within(0.002));
    }

    @ParameterizedTest
    @CsvSource({"minstrel, false", "ideal, true", "mcs7, true"})
    void aLinksOwnBandwidthIsALimit(String rate, boolean aggregation) throws IOException {
        Result result = lab.run(
                LINK,
                InlineTable.topology(folder, "source,target,p,bandwidth", "0,1,1,2Mbps"),
                "channel=links",
                "mac.rate=" + rate,
                "mac.aggregation=" + aggregation);

        assertThat(kbps(result)).isBetween(1800.0, 2000.0);
    }

    @Test
    void aRouterLearnsALinksRateAirtimeAndSignal() {
        lab.run(LINK, "topology={type: line, nodes: 3, spacing: 30m}", "mac.rate=ideal", "estimator=recorder");
        Air sender = recorder.nodes.get(0).air();

        assertThat(sender.rate(1)).isEqualTo(36e6);
        assertThat(sender.attemptTime(1, 1472)).isEqualTo((long) ((34 + 67.5 + 364 + 16 + 28) * Time.MICROSECOND));
        assertThat(sender.signal(1).orElseThrow())
                .isCloseTo(16.0206 - 46.6777 - 30 * StrictMath.log10(30), within(1e-6));
        assertThat(sender.signal(2)).isEmpty();
        // Node 2 has only overheard node 1.
        assertThat(recorder.nodes.get(2).air().rate(1)).isEqualTo(36e6);
    }

    @ParameterizedTest
    @CsvSource({"minstrel, true", "12Mbps, false"})
    void anycastWithAConfirmedOrderCrossesLossyLinks(String rate, boolean aggregation) {
        Result result = lab.run(
                LINK,
                "duration=25s",
                "warmup=15s",
                "topology={type: grid, rows: 3, columns: 3}",
                "channel={type: links, p: 0.8}",
                "mac={type: wifi, rate: " + rate + ", aggregation: " + aggregation + "}",
                "routing=exor",
                "traffic={type: cbr, from: 0, to: 8, rate: 50pps, stop: 24s}");

        assertThat(result.deliveryRatio().orElseThrow()).isGreaterThan(0.98);
    }

    @Test
    void aLongLinkNeedsALongerSlot() {
        String[] far = {"topology.spacing=5km", "channel.exponent=1", "mac.rate=54Mbps"};
        Result hasty = lab.run(LINK, far);

        assertThat(lab.warnings()).anyMatch(warning -> warning.contains("mac.slot"));
        assertThat(kbps(lab.run(LINK.replace("6Mbps", "6Mbps, slot: 35us"), far)))
                .isGreaterThan(3 * kbps(hasty));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rate: 11Mbps                   | unknown rate '11Mbps'
            rate: minstrell                | minstrel
            rate: mcs9, streams: 1         | mac.streams: mcs8 to mcs15 need two streams
            rate: mcs3, standard: g        | mac.rate: this value needs 802.11n
            aggregation: true, standard: a | mac.aggregation: this value needs 802.11n
            width: 80MHz                   | mac.width: a channel is 20MHz or 40MHz wide
            multicast-rate: 1Mbps          | mac.multicast-rate: the rates are 6, 9
            """)
    void aRadioThatCannotExistIsRefused(String mac, String message) {
        assertThatThrownBy(() -> lab.run(LINK, "mac={type: wifi, " + mac + "}"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void tsharkDecodesAggregatesAndBlockAcknowledgements() throws IOException {
        Path tshark = Sweeps.tool("tshark");
        Files.writeString(folder.resolve("cell.yaml"), """
                duration: 0.2s
                topology: {type: star, leaves: 5, radius: 5m}
                channel: %s
                mac: {type: wifi, rate: mcs15, width: 40MHz, aggregation: true}
                routing: static
                traffic: {type: saturated, from: all, to: 0, size: 100B, backlog: 20}
                """.formatted(PeerCase.CHANNEL));
        Hoplab run = Hoplab.run(folder, "run", "cell.yaml", "--json", "--pcap", "air.pcap");

        List<String> frames = Hoplab.run(
                        tshark,
                        folder,
                        "",
                        "-n -r air.pcap -T fields -E separator=, -e wlan.fc.type_subtype -e wlan_radio.data_rate -e udp.length -e _ws.malformed"
                                .split(" "))
                .out()
                .lines()
                .toList();

        assertThat(frames).hasSize(run.json().at("/transmissions/frames").asInt());
        // QoS data, block acknowledgements and requests for them.
        assertThat(frames.stream().distinct())
                .containsExactlyInAnyOrder("0x0028,270,108,", "0x0019,24,,", "0x0018,24,,");
    }
}
