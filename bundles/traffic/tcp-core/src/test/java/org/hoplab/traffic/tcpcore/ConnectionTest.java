package org.hoplab.traffic.tcpcore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hoplab.api.Time.MILLISECOND;
import static org.hoplab.api.Time.SECOND;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.hoplab.api.Time;
import org.hoplab.api.transport.CongestionControl;
import org.hoplab.api.transport.Window;
import org.junit.jupiter.api.Test;

/** The round trip is 100 ms. The SYN and its confirmation come first, so data segment n is the (n + 2)th sent. */
class ConnectionTest {
    private static final int SIZE = 1000;

    private final Wire wire = new Wire();
    private final List<Double> flightsAtLoss = new ArrayList<>();
    private final List<Integer> acknowledgements = new ArrayList<>();
    private final List<Long> completions = new ArrayList<>();

    /** A window that never grows, and halves at a loss. */
    private CongestionControl steady(Window window) {
        return new CongestionControl() {
            @Override
            public void acknowledged(int segments, long roundTrip) {
                acknowledgements.add(segments);
            }

            @Override
            public double thresholdAfterLoss() {
                flightsAtLoss.add(window.flight());
                return window.flight() / 2;
            }
        };
    }

    private TcpOptions options(int window, int receiveWindow) {
        return new TcpOptions(this::steady, SIZE, receiveWindow, window, 200 * MILLISECOND, SECOND, 3);
    }

    private void transfer(int window, long bytes) {
        Connection.transfer(wire, options(window, 1000), bytes, () -> completions.add(wire.now()));
        wire.runUntil(1000 * SECOND);
    }

    private static LongFunction<List<Long>> losing(Long... which) {
        return nth -> Set.of(which).contains(nth) ? Wire.IS_LOST : Wire.ARRIVES;
    }

    private long sentDuring(long fromMs, long toMs) {
        return wire.sent.stream()
                .filter(segment -> segment.at() >= fromMs * MILLISECOND && segment.at() < toMs * MILLISECOND)
                .count();
    }

    @Test
    void aShortTransferTakesTheHandshakeAndOneWay() {
        transfer(10, 2500);

        assertThat(completions).containsExactly(150 * MILLISECOND);
        assertThat(wire.sent).map(Wire.Sent::bytes).containsExactly(32, 24, 1024, 1024, 524, 24);
        assertThat(wire.replies).map(Wire.Sent::bytes).containsExactly(32, 24, 24);
        assertThat(wire.isQuiet()).isTrue();
    }

    @Test
    void aLoneSegmentIsAcknowledgedAfterTheDelay() {
        transfer(1, 2 * SIZE);

        assertThat(wire.replies)
                .map(Wire.Sent::at)
                .containsExactly(50 * MILLISECOND, 350 * MILLISECOND, 450 * MILLISECOND);
    }

    @Test
    void theReceiversWindowLimitsTheRate() {
        Connection.endless(wire, options(100, 8));
        wire.runUntil(10_100 * MILLISECOND);

        assertThat(wire.delivered).isEqualTo(100 * 8 * SIZE);
    }

    @Test
    void severalLossesInOneWindowCostOneReductionAndOneRepeatEach() {
        wire.there = losing(4L, 8L, 9L, 15L);
        transfer(20, 200 * SIZE);

        assertThat(wire.retransmits).isEqualTo(4);
        assertThat(wire.timeouts).isEmpty();
        assertThat(flightsAtLoss).containsExactly(20.0);
        assertThat(sentDuring(600, 700)).isEqualTo(10);
        assertThat(wire.replies).map(Wire.Sent::bytes).contains(24 + 12, 24 + 20, 24 + 28);
    }

    /** One of 20 is lost and each is acknowledged at once: the round ends with the new threshold of ten in the pipe. */
    @Test
    void recoverySendsForEveryOtherAcknowledgement() {
        wire.there = losing(2L);
        Connection.endless(wire, new TcpOptions(this::steady, SIZE, 1000, 20, 0, SECOND, 3));
        wire.runUntil(SECOND);

        assertThat(sentDuring(200, 300)).isEqualTo(10);
        assertThat(sentDuring(300, 400)).isEqualTo(10);
    }

    @Test
    void aSegmentCountsAsLostOnlyWhenThreeHaveOvertakenIt() {
        for (int overtakers = 2; overtakers <= 3; overtakers++) {
            Wire path = new Wire();
            long late = 2L * overtakers + 1;
            path.there = nth -> List.of(Wire.DELAY + (nth < 2 || nth > 11 ? 0 : nth == 2 ? late : 2 * (nth - 2)));
            Connection.transfer(path, options(10, 1000), 10 * SIZE, () -> {});
            path.runUntil(10 * SECOND);

            assertThat(path.retransmits).isEqualTo(overtakers - 2);
        }
    }

    @Test
    void theTimerDoublesUpToAMinuteAndTheTransferGoesOnWhenThePathIsBack() {
        wire.there = nth -> nth < 2 || wire.now() > 150 * SECOND ? Wire.ARRIVES : Wire.IS_LOST;
        transfer(10, 10 * SIZE);

        assertThat(wire.timeouts)
                .map(at -> (at - 100 * MILLISECOND) / SECOND)
                .containsExactly(1L, 3L, 7L, 15L, 31L, 63L, 123L, 183L);
        assertThat(flightsAtLoss).containsExactly(10.0);
        assertThat(sentDuring(1100, 3100)).isEqualTo(1);
        assertThat(wire.delivered).isEqualTo(10 * SIZE);
    }

    /** The first segment and its fast retransmission are lost, so that 99 wait behind it until the timeout. */
    @Test
    void fillingAHoleDoesNotCountTheSegmentsBehindItAgain() {
        wire.there = losing(2L, 102L);
        transfer(100, 100 * SIZE);

        assertThat(wire.timeouts).hasSize(1);
        assertThat(acknowledgements).containsExactly(1);
    }

    @Test
    void aLostHandshakeIsRepeated() {
        wire.there = losing(0L);
        wire.back = losing(0L);
        transfer(10, SIZE);

        assertThat(completions).containsExactly(3150 * MILLISECOND);
    }

    @Test
    void afterTheStopOnlyRepairsAreSent() {
        wire.stop = 150 * MILLISECOND;
        wire.there = losing(11L);
        Connection.endless(wire, options(10, 1000));
        wire.runUntil(100 * SECOND);

        assertThat(wire.delivered).isEqualTo(10 * SIZE);
        assertThat(wire.isQuiet()).isTrue();
    }

    @Test
    void theTimeoutFollowsRfc6298() {
        RoundTrip estimate = new RoundTrip(SECOND);
        estimate.sample(800 * MILLISECOND);
        assertThat(estimate.timeout()).isEqualTo((800 + 4 * 400) * MILLISECOND);

        estimate.sample(1600 * MILLISECOND);
        assertThat(estimate.timeout()).isEqualTo((900 + 4 * 500) * MILLISECOND);
    }

    @Test
    void underAnyLossDuplicationAndReorderingTheApplicationGetsEachByteOnceInOrder() {
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed);
            Wire path = new Wire();
            path.there = hostile(random);
            path.back = hostile(random);
            int size = 1 + random.nextInt(1500);
            long bytes = 1L + random.nextInt(300 * size);
            TcpOptions options = new TcpOptions(
                    erratic(random),
                    size,
                    1 + random.nextInt(80),
                    1 + random.nextInt(12),
                    random.nextInt(2) * 200L * MILLISECOND,
                    (1 + random.nextInt(1000)) * MILLISECOND,
                    1 + random.nextInt(6));
            List<Segment.Data> read = new ArrayList<>();
            new Connection(path, options, bytes, read::add).open();
            path.runUntil(Time.NEVER);

            long offset = 0;
            for (Segment.Data data : read) {
                assertThat(data.number() * size).as("seed %d", seed).isEqualTo(offset);
                offset += data.payload();
                assertThat(data.isLast()).isEqualTo(offset == bytes);
            }
            assertThat(offset).as("seed %d", seed).isEqualTo(bytes);
        }
    }

    private static LongFunction<List<Long>> hostile(Random random) {
        double loss = 0.6 * random.nextDouble() * random.nextInt(2);
        double duplication = 0.5 * random.nextDouble();
        long jitter = (long) StrictMath.pow(10, 6 + 4 * random.nextDouble());
        return nth -> LongStream.range(0, random.nextDouble() < duplication ? 3 : 1)
                .filter(copy -> random.nextDouble() >= loss)
                .mapToObj(copy -> MILLISECOND + random.nextLong(jitter))
                .toList();
    }

    /** Whatever a congestion control answers, it can only make the transfer slower. */
    private static Function<Window, CongestionControl> erratic(Random random) {
        return window -> new CongestionControl() {
            @Override
            public void acknowledged(int segments, long roundTrip) {
                window.resize(window.size() + 5 * random.nextGaussian() + 1);
            }

            @Override
            public double thresholdAfterLoss() {
                return window.flight() * random.nextGaussian();
            }
        };
    }
}
