package org.hoplab.mac.dcf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.hoplab.acceptance.InlineTable;
import org.hoplab.acceptance.Project;
import org.hoplab.acceptance.Spy;
import org.hoplab.api.Plugin;
import org.hoplab.api.Time;
import org.hoplab.engine.PacketEvent;
import org.hoplab.engine.Result;
import org.hoplab.engine.Simulation;
import org.hoplab.scenario.Kind;
import org.hoplab.scenario.Scenario;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DcfTest {
    private static final Lab LAB = Lab.fromClassPath();
    private static final Path CELL = Project.bundled("dcf/cell");
    private static final long US = Time.MICROSECOND;
    private static final String LINKS = """
            duration: 100s
            topology: {type: line, nodes: 2}
            channel: links
            mac: {type: dcf, data-rate: 1Mbps}
            routing: static
            traffic:
              - {type: cbr, from: 0, to: 1, rate: 10pps, size: 100B, start: 1s}
            """;

    @TempDir
    Path folder;

    /** A frame of a capture: its start, its sender, and the two bytes of its frame control field. */
    private record OnAir(long time, int sender, int type, boolean retry) {}

    private static List<OnAir> capture(Scenario scenario) {
        List<OnAir> frames = new ArrayList<>();
        Simulation simulation = new Simulation(scenario);
        simulation.captureTo(
                (time, sender, bytes) -> frames.add(new OnAir(time, sender, bytes[10] & 0xff, (bytes[11] & 8) != 0)));
        simulation.advanceTo(scenario.duration());
        return frames;
    }

    private String table(String rows) throws IOException {
        return InlineTable.topology(folder, "source,target,p", rows);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1, false",
        "1, 5.5, true",
        "5, 1, false",
        "20, 1, false",
        "10, 2, false",
        "10, 11, false",
        "20, 11, false",
        "10, 1, true"
    })
    void aCellHasTheGoodputOfBianchisModel(int senders, double mbps, boolean rts) {
        Result result = LAB.run(CELL, "topology.leaves=" + senders, "mac.data-rate=" + mbps + "Mbps", "mac.rts=" + rts);

        assertThat(result.goodputKbps().orElseThrow())
                .isCloseTo(bianchiKbps(senders, mbps, rts), withinPercentage(senders == 1 ? 0.3 : 3));
    }

    /** With seven attempts, and EIFS after a collision. Times are microseconds. */
    private static double bianchiKbps(int senders, double mbps, boolean rts) {
        double tau = 0.05;
        for (int round = 0; round < 1000; round++) {
            double collision = 1 - StrictMath.pow(1 - tau, senders - 1);
            double attempts = 0;
            double slots = 0;
            for (int attempt = 0; attempt < 7; attempt++) {
                attempts += StrictMath.pow(collision, attempt);
                slots += StrictMath.pow(collision, attempt) * (Math.min(32 << attempt, 1024) + 1) / 2;
            }
            tau = 0.9 * tau + 0.1 * attempts / slots;
        }
        double data = 192 + Math.ceil(8 * 1064 / mbps);
        double idle = StrictMath.pow(1 - tau, senders);
        double success = senders * tau * StrictMath.pow(1 - tau, senders - 1);
        double successTime = (rts ? 352 + 10 + 304 + 10 : 0) + data + 10 + 304 + 50;
        double collisionTime = (rts ? 352 : data) + 364;
        return 1000 * success * 8000 / (idle * 20 + success * successTime + (1 - idle - success) * collisionTime);
    }

    @Test
    void anExchangeWithRtsHasTheStandardsTimes() {
        List<OnAir> frames = capture(LAB.read(LINKS, "duration=1.05s", "mac.rts=true"));

        assertThat(frames).extracting(OnAir::type).containsExactly(0xb4, 0xc4, 0x08, 0xd4);
        assertThat(frames)
                .extracting(frame -> (frame.time() - Time.SECOND) / US)
                .containsExactly(0L, 362L, 676L, 676L + 192 + 8 * 164 + 10);
    }

    @Test
    void theAnycastHandshakeTakesTheSumOfItsParts() throws IOException {
        List<OnAir> frames = capture(LAB.read(
                        LINKS,
                        table("0,a,1 0,b,1 a,1,1 b,1,1"),
                        "duration=9.05s",
                        "routing={type: exor, variant: printed}",
                        "mac.data-rate=11Mbps",
                        "traffic.0.start=9s"))
                .stream()
                .dropWhile(frame -> frame.time() < 9 * Time.SECOND)
                .limit(4)
                .toList();

        long data = 192 + 128; // 100 + 64 + 2 x 6 bytes at 11 Mbps
        long ack = 192 + 18;
        assertThat(frames).extracting(OnAir::sender).containsExactly(0, 1, 2, 0);
        assertThat(frames)
                .extracting(frame -> (frame.time() - frames.get(0).time()) / US)
                .containsExactly(0L, data + 10, data + 20 + ack, data + 30 + 2 * ack);
    }

    @Test
    void aConfirmedOrderIsAcknowledgedAndEvenOneCandidateCanHaveTheHandshake() {
        List<OnAir> frames = capture(LAB.read(
                        LINKS,
                        "duration=9.05s",
                        "routing={type: exor, plain-unicast: false}",
                        "mac.data-rate=11Mbps",
                        "traffic.0.start=9s"))
                .stream()
                .dropWhile(frame -> frame.time() < 9 * Time.SECOND)
                .limit(4)
                .toList();

        long data = 192 + 124; // 100 + 64 + 6 bytes at 11 Mbps
        long ack = 192 + 18;
        long order = 192 + 160;
        assertThat(frames).extracting(OnAir::type).containsExactly(0x08, 0xd4, 0x48, 0xd4);
        assertThat(frames)
                .extracting(frame -> (frame.time() - frames.get(0).time()) / US)
                .containsExactly(0L, data + 10, data + 20 + ack, data + 30 + ack + order);
    }

    @Test
    void aConfirmedOrderLosesNoPacketAndIsRepeatedAsOftenAsItIsLost() throws IOException {
        Scenario scenario = LAB.read(
                LINKS,
                table("0,a,0.8 0,b,0.8 a,0,1 b,0,1 a,b,1 a,1,1 b,1,1"),
                "duration=50s",
                "routing={type: exor, airtime: false}",
                "traffic.0.start=5s",
                "traffic.0.rate=50pps");

        Result.Packets packets = Lab.finish(scenario).result().packets();
        long orders = capture(scenario).stream()
                .filter(frame -> frame.sender() == 0 && frame.type() == 0x48)
                .count();

        assertThat(packets.droppedTotal()).isZero();
        assertThat((double) orders / (double) packets.generated()).isCloseTo(1 / 0.8, withinPercentage(4));
    }

    @Test
    void whenEveryConfirmationIsLostEachSecondCopyIsCountedAndNoRelayTakesAPacketTwice() throws IOException {
        Simulation simulation = new Simulation(LAB.read(
                LINKS,
                table("0,a,1 0,b,1 a,0,0.25 b,0,0.25 a,b,1 a,1,1 b,1,1"),
                "routing={type: exor, airtime: false}",
                "traffic.0.start=5s"));
        List<PacketEvent> taken = new ArrayList<>();
        simulation.observe(event -> {
            if (event.step() == PacketEvent.Step.RECEIVED && event.hops() == 1) {
                taken.add(event);
            }
        });

        simulation.advanceTo(100 * Time.SECOND);

        long packets = taken.stream().map(PacketEvent::packet).distinct().count();
        assertThat(taken.stream().map(event -> event.packet() + " at " + event.node()))
                .doesNotHaveDuplicates();
        assertThat(simulation.result().packets().duplicates()).isPositive().isEqualTo(taken.size() - packets);
        assertThat(simulation.result().packets().dropped()).doesNotContainKey("forwarding-order-lost");
    }

    @Test
    void aLostForwardingOrderLosesThePacket() throws IOException {
        Result result = LAB.run(
                LINKS,
                table("0,a,0.8 0,b,0.8 a,0,1 b,0,1 a,1,1 b,1,1"),
                "routing={type: exor, variant: printed}",
                "traffic.0.start=5s",
                "traffic.0.rate=50pps");

        assertThat((double) result.packets().dropped().get("forwarding-order-lost")
                        / (double) result.packets().generated())
                .isCloseTo(0.2, within(0.02));
    }

    @Test
    void aFrameWhoseAcknowledgementIsLostIsTakenOnlyOnce() throws IOException {
        Result result = LAB.run(LINKS, table("0,1,1 1,0,0.25"));

        assertThat(result.packets())
                .isEqualTo(new Result.Packets(990, 990, new TreeMap<>(Map.of("queue-full", 0L)), 0, 0));
        assertThat(result.transmissions().data() / 990.0)
                .isCloseTo((1 - StrictMath.pow(0.75, 7)) / 0.25, withinPercentage(6));
    }

    @Test
    void rtsAndDataHaveTheirOwnRetryLimits() throws IOException {
        Result unanswered = LAB.run(LINKS, "mac.rts=true", "events={at: 0.5s, fail: 1}");
        Files.writeString(folder.resolve("loss.csv"), "source,target,loss\n0,1,110\n");
        String onlySlowFramesPass =
                "channel={type: matrix, file: '" + folder.resolve("loss.csv") + "', reception: sinr}";
        Result cleared = LAB.run(LINKS, "mac={type: dcf, rts: true}", onlySlowFramesPass, "routing.routes=[[0, 1]]");

        assertThat(unanswered.transmissions()).isEqualTo(new Result.Transmissions(0, 0, 7 * 990));
        assertThat(cleared.transmissions()).isEqualTo(new Result.Transmissions(4 * 990, 0, 3 * 4 * 990));
    }

    @Test
    void everyMacReportsExhaustedRetries() {
        for (Plugin mac : LAB.plugins(Kind.MAC)) {
            Result result = LAB.run(LINKS, "mac=" + mac.name(), "traffic.0.rate=0.1pps", "events={at: 0.5s, fail: 1}");

            assertThat(result.packets().dropped()).as(mac.name()).containsEntry("retry-limit", 10L);
        }
    }

    @Test
    void acknowledgingAnothersFramesDoesNotResetTheRetryCount() {
        Spy spy = new Spy();

        Result result = spy.lab()
                .run(
                        LINKS,
                        "topology.nodes=3",
                        "estimator=spy",
                        "events={at: 0.5s, fail: 2}",
                        "traffic=[{type: saturated, from: 0, to: 1, size: 100B}, {type: cbr, from: 1, to: 2, rate: 0.1pps, start: 1s}]");

        assertThat(result.flows().get(0).delivered()).isGreaterThan(40_000);
        assertThat(spy.sent).filteredOn(frame -> frame.sender() == 1).hasSize(7 * 10);
    }

    @Test
    void aBackoffFreezesWhileTheStationReceivesAndAcknowledges() {
        List<OnAir> frames = capture(
                LAB.read(
                        LINKS,
                        "duration=40s",
                        "traffic=[{type: saturated, from: 0, to: 1, size: 100B}, {type: saturated, from: 1, to: 0, size: 100B}]"));

        // Over all the idle periods between two of its packets, a station counts down one draw from 0 to 31.
        List<Long> draws = new ArrayList<>();
        long idleSlots = 0;
        long countsFrom = 0;
        for (OnAir frame : frames) {
            idleSlots += Math.max(0, frame.time() - countsFrom) / (20 * US);
            countsFrom = frame.time() + (frame.type() == 0x08 ? 192 + 8 * 164 + 364 : 304 + 50) * US;
            if (frame.sender() == 0 && frame.type() == 0x08) {
                if (!frame.retry()) {
                    draws.add(idleSlots);
                }
                idleSlots = 0;
            }
        }
        assertThat(new TreeSet<>(draws))
                .containsExactlyElementsOf(LongStream.rangeClosed(0, 31).boxed().toList());
        assertThat(draws.stream().mapToLong(Long::longValue).average().orElseThrow())
                .isCloseTo(15.5, withinPercentage(2));
    }

    @Test
    void neighboursOverhearAndControlPacketsGoBeforeData() {
        Spy spy = new Spy();

        Result result = spy.lab()
                .run(
                        LINKS,
                        "duration=20s",
                        "topology.nodes=3",
                        "estimator=[oracle, spy]",
                        "routing={type: exor, advertise-interval: 100ms}",
                        "traffic.0={type: saturated, from: 1, to: 0, backlog: 50}");

        assertThat(spy.heardBy.get(2))
                .isGreaterThan((int) (0.9 * (double) result.packets().delivered()));
        assertThat(spy.sent)
                .filteredOn(frame -> frame.sender() == 1 && !frame.isData())
                .hasSizeBetween(199, 200);
    }

    @Test
    void onLinksNodesThatAreNotLinkedCollideAndLinkedOnesTakeTurns() throws IOException {
        String twoSenders = "traffic.0={type: saturated, from: [0, 2], to: 1, size: 1000B}";

        assertThat(LAB.run(LINKS, table("0,1,1 2,1,1"), twoSenders)
                        .goodputKbps()
                        .orElseThrow())
                .isLessThan(150);
        assertThat(LAB.run(LINKS, table("0,1,1 2,1,1 0,2,1"), twoSenders)
                        .goodputKbps()
                        .orElseThrow())
                .isCloseTo(bianchiKbps(2, 1, false), withinPercentage(2));
    }

    @Test
    void aFailedSourceGoesOnAfterItRecovers() {
        String saturated = "traffic.0={type: saturated, from: 0, to: 1, size: 1000B}";

        Result result = LAB.run(LINKS, saturated, "events=[{at: 20s, fail: 0}, {at: 70s, recover: 0}]");

        // Of the ten packets at the source, one may have arrived and only await its acknowledgement.
        assertThat(result.packets().dropped().get("node-failed")).isBetween(9L, 10L);
        assertThat(result.goodputKbps().orElseThrow()).isCloseTo(bianchiKbps(1, 1, false) / 2, withinPercentage(0.3));
    }

    @Test
    void aCandidateWhoseAcknowledgementIsLostIsPassedOver() throws IOException {
        // Node a is the better candidate and hears all, but only 30% of its answers get back.
        Spy spy = new Spy();
        Result result = spy.lab()
                .run(
                        LINKS,
                        table("0,a,1 a,0,0.3 0,b,1 a,1,1 b,1,0.9"),
                        "routing={type: exor, variant: printed, plain-unicast: true}",
                        "estimator=[oracle, spy]",
                        "traffic.0.start=10s",
                        "traffic.0.rate=20pps");

        assertThat((double) spy.sent.stream()
                                .filter(frame -> frame.isData() && frame.sender() == 1)
                                .count()
                        / (double) result.packets().generated())
                .isCloseTo(0.3, within(0.04));
        assertThat(result.deliveryRatio().orElseThrow()).isGreaterThan(0.98);
        assertThat(result.packets().duplicates()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"2268B, 2268B, 0", "2269B, 2268B, 90", "65000B, 2268B, 90", "3000B, 65535B, 0"})
    void aPacketThatNoFrameCanCarryIsDropped(String size, String limit, long dropped) {
        Result result = LAB.run(LINKS, "duration=10s", "traffic.0.size=" + size, "mac.max-payload=" + limit);

        assertThat(result.packets().dropped().getOrDefault("too-large", 0L)).isEqualTo(dropped);
        assertThat(result.packets().delivered()).isEqualTo(90 - dropped);
    }
}
