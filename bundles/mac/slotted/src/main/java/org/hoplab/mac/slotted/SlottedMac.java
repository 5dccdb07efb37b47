package org.hoplab.mac.slotted;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import org.hoplab.api.QueueLimit;
import org.hoplab.api.Timer;
import org.hoplab.api.link.Channel;
import org.hoplab.api.link.Footprint;
import org.hoplab.api.link.Frame;
import org.hoplab.api.link.LinkLayer;
import org.hoplab.api.link.Mac;

/**
 * The model of the D-ORCD paper's proofs (section V). Slots start at multiples of their length. Control packets
 * travel beside the data: they use up no slot, take one to arrive, and are lost as data is.
 */
final class SlottedMac implements Mac {
    private record Arrival(int receiver, Frame frame) {}

    private final LinkLayer nodes;
    private final long slot;
    private final QueueLimit queueLimit;
    private final int retryLimit;
    private final Timer slotStart;
    private final Timer slotEnd;

    private final BitSet awake = new BitSet();
    private final BitSet sendingData = new BitSet();
    private final List<Frame> retries = new ArrayList<>();
    private final List<Frame> onAir = new ArrayList<>();
    private final List<Arrival> arrivals = new ArrayList<>();
    private final long[] dataSlots;
    private long slotEndsAt;

    SlottedMac(LinkLayer nodes, long slot, QueueLimit queueLimit, int retryLimit) {
        this.nodes = nodes;
        this.slot = slot;
        this.queueLimit = queueLimit;
        this.retryLimit = retryLimit;
        dataSlots = new long[nodes.nodeCount()];
        slotStart = nodes.timer(this::startSlot);
        slotEnd = nodes.timer(this::endSlot);
    }

    @Override
    public QueueLimit queueLimit() {
        return queueLimit;
    }

    @Override
    public long attemptTime(int bytes) {
        return slot;
    }

    /** Acknowledgements are never lost. */
    @Override
    public double deliveryTime(int bytes, double forward, double reverse) {
        return (double) slot / forward;
    }

    @Override
    public long broadcastTime(int bytes) {
        return 0;
    }

    /** With no interference, only a node's own data slots are closed to it. */
    @Override
    public long busyTime(int node) {
        return dataSlots[node] * slot;
    }

    @Override
    public OptionalLong slot() {
        return OptionalLong.of(slot);
    }

    @Override
    public void wake(int node) {
        awake.set(node);
        awaitSlot();
    }

    @Override
    public void nodeFailed(int node) {
        awake.clear(node);
        sendingData.clear(node);
        onAir.removeIf(frame -> frame.sender() == node);
        retries.removeIf(frame -> frame.sender() == node);
    }

    private void awaitSlot() {
        if (!slotStart.isRunning()) {
            slotStart.start(Math.floorMod(-nodes.now(), slot));
        }
    }

    /** Runs again if a node wakes at this very instant, so that a packet born on a boundary never waits a slot. */
    private void startSlot() {
        if (slotEnd.isRunning() && slotEndsAt == nodes.now()) {
            slotStart.start(0); // The slot before must end first.
            return;
        }
        retries.forEach(this::transmit);
        retries.clear();
        for (int node = awake.nextSetBit(0); node >= 0; node = awake.nextSetBit(node + 1)) {
            awake.clear(node);
            Frame data = sendingData.get(node) ? null : nodes.pullData(node);
            if (data != null) {
                sendingData.set(node);
                transmit(data);
            }
            for (Frame control = nodes.pullControl(node); control != null; control = nodes.pullControl(node)) {
                transmit(control);
            }
        }
        if (!onAir.isEmpty() && !slotEnd.isRunning()) {
            slotEndsAt = nodes.now() + slot;
            slotEnd.start(slot);
        }
    }

    private void transmit(Frame frame) {
        onAir.add(frame);
        if (frame.packet() != null) {
            dataSlots[frame.sender()]++;
        }
        nodes.transmitted(frame, frame.packet() == null ? 0 : slot);
    }

    /** All departures come before all arrivals, as in the paper's queue equation, so a freed place can be taken. */
    private void endSlot() {
        onAir.forEach(this::resolve);
        onAir.clear();
        shuffleArrivals();
        arrivals.forEach(arrival -> nodes.accept(arrival.receiver(), arrival.frame()));
        arrivals.clear();
        if (!retries.isEmpty()) {
            awaitSlot();
        }
    }

    private void resolve(Frame frame) {
        Footprint footprint = nodes.channel().transmit(frame.sender(), Channel.ANY_RATE);
        boolean broadcast = frame.candidateCount() == 0;
        int bestRank = Integer.MAX_VALUE;
        for (int i = 0; i < footprint.size(); i++) {
            if (footprint.isDecodable(i)) {
                int hearer = footprint.node(i);
                nodes.heard(hearer, frame);
                int rank = frame.rankOf(hearer);
                if (broadcast) {
                    arrivals.add(new Arrival(hearer, frame));
                } else if (rank >= 0) {
                    bestRank = Math.min(bestRank, rank);
                }
            }
        }
        if (broadcast) {
            nodes.finished(frame, Frame.EVERYONE);
        } else if (bestRank < frame.candidateCount()) {
            arrivals.add(new Arrival(frame.candidate(bestRank), frame));
            nodes.finished(frame, frame.candidate(bestRank));
        } else if (frame.attempts() >= retryLimit) {
            nodes.retriesExhausted(frame);
        } else if (frame.isReconsidered()) {
            nodes.putBack(frame);
        } else {
            retries.add(frame);
            return;
        }
        if (frame.packet() != null) {
            sendingData.clear(frame.sender());
        }
    }

    /** In order of id, the same senders would always get the better places in a queue, and the last free one. */
    private void shuffleArrivals() {
        for (int i = arrivals.size() - 1; i > 0; i--) {
            Collections.swap(
                    arrivals, i, nodes.random(arrivals.get(i).receiver()).below(i + 1));
        }
    }
}
