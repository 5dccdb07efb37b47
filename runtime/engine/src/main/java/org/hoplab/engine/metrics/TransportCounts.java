package org.hoplab.engine.metrics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hoplab.engine.time.Clock;

/** Counts what transports such as TCP report of their flows. */
public final class TransportCounts {
    /** Takes the reports of one flow. */
    public final class Account {
        private final int flow;
        private final List<TransportTally> tallies;

        private Account(int flow) {
            this.flow = flow;
            tallies = List.of(total, byFlow.computeIfAbsent(flow, key -> new TransportTally()));
        }

        public void delivered(int bytes) {
            packets.carried(flow, bytes);
        }

        public void sentData(boolean again, long roundTrip) {
            for (TransportTally tally : measured(false)) {
                tally.segments++;
                tally.retransmits += again ? 1 : 0;
                tally.roundTripSum += (double) roundTrip;
            }
        }

        public void timedOut() {
            measured(false).forEach(tally -> tally.timeouts++);
        }

        /** Returns what to run when it is complete. One that is the whole flow counts even if it begins in the warm-up. */
        public Runnable beginTransfer(boolean isWholeFlow) {
            long begun = clock.now();
            List<TransportTally> counting = measured(isWholeFlow);
            counting.forEach(tally -> tally.transfers++);
            unfinished.arrive(!isWholeFlow && begun >= warmup);
            return () -> {
                unfinished.leave();
                counting.forEach(tally -> tally.completions.add(clock.now() - begun));
            };
        }

        private List<TransportTally> measured(boolean always) {
            return always || clock.now() >= warmup ? tallies : List.of();
        }
    }

    private final Clock clock;
    private final long warmup;
    private final PacketCounts packets;
    private final TransportTally total = new TransportTally();
    private final Map<Integer, TransportTally> byFlow = new HashMap<>();
    private final BacklogTrend unfinished;

    TransportCounts(Clock clock, long warmup, PacketCounts packets) {
        this.clock = clock;
        this.warmup = warmup;
        this.packets = packets;
        unfinished = new BacklogTrend(clock, warmup);
    }

    public Account open(int flow) {
        return new Account(flow);
    }

    /** Empty if no flow has a transport. */
    public Optional<TransportTally> total() {
        return byFlow.isEmpty() ? Optional.empty() : Optional.of(total);
    }

    public Optional<TransportTally> ofFlow(int flow) {
        return Optional.ofNullable(byFlow.get(flow));
    }

    /** Whether transfers begin faster than they complete. */
    public boolean isFallingBehind() {
        return unfinished.isGrowing();
    }
}
