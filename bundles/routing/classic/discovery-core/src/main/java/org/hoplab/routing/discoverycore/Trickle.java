package org.hoplab.routing.discoverycore;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.hoplab.api.Time;
import org.hoplab.api.Timer;
import org.hoplab.api.link.Packet;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.PacketQueue;

/**
 * Returns held packets to the queue a few at a time. All at once they would fill it, and the packets that come next
 * would be lost. They get the node's idle time, and a small share of its busy time so that they never starve.
 */
public final class Trickle {
    private static final int BATCH = 8;
    private static final int DEPARTURES_FOR_ONE = 8;
    /** For a queue that empties by drops. */
    private static final long PATIENCE = 10 * Time.MILLISECOND;

    private final PacketQueue queue;
    private final Predicate<Packet> isReady;
    private final Consumer<Packet> release;
    private final Timer check;
    private int firstClass;
    private int departures;

    /** Makes a trickle that hands to {@code release} those held packets that are ready when their turn comes. */
    public Trickle(Node node, Predicate<Packet> isReady, Consumer<Packet> release) {
        this.isReady = isReady;
        this.release = release;
        queue = node.queue();
        check = node.timer(this::feedIfIdle);
    }

    /** Some held packets have become ready. */
    public void start() {
        feed(BATCH);
    }

    /** The node has passed a packet on. */
    public void departed() {
        if (check.isRunning()) {
            if (++departures % DEPARTURES_FOR_ONE == 0) {
                feed(1);
            } else {
                feedIfIdle();
            }
        }
    }

    private void feedIfIdle() {
        List<Packet> heads = queue.heads();
        if (heads.isEmpty() || heads.get(0).trafficClass() > firstClass) {
            feed(BATCH);
        } else {
            check.start(PATIENCE);
        }
    }

    private void feed(int most) {
        List<Packet> ready = queue.held().stream().filter(isReady).toList();
        firstClass = ready.stream().mapToInt(Packet::trafficClass).min().orElse(0);
        List<Packet> batch = ready.stream()
                .filter(packet -> packet.trafficClass() == firstClass)
                .limit(most)
                .toList();
        batch.forEach(release);
        if (batch.size() < ready.size()) {
            check.start(PATIENCE);
        } else {
            check.cancel();
        }
    }
}
