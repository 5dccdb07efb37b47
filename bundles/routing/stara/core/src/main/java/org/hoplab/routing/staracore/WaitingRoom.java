package org.hoplab.routing.staracore;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.hoplab.api.Timer;
import org.hoplab.api.link.Packet;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.PacketQueue;

/**
 * Holds packets that have no route, and feeds them back at a pace once they have one: all at once they would overflow
 * the queues ahead. It keeps no list of its own, since held packets can also be lost with the node.
 */
final class WaitingRoom {
    private static final String FULL = "route-buffer-full";

    /** Attempt times between two packets. */
    private static final int PACE = 4;

    private static final int CHECKS_PER_TIMEOUT = 30;

    private final Node node;
    private final Options options;
    private final IntPredicate isRouted;
    private final long createdAt;
    private final Timer feeder;
    private final Timer expiry;
    private int held;
    private int inherited;
    private int usualQueue;

    WaitingRoom(Node node, Options options, IntPredicate isRouted) {
        this.node = node;
        this.options = options;
        this.isRouted = isRouted;
        createdAt = node.now();
        feeder = node.timer(this::feed);
        expiry = node.timer(this::expire);
    }

    /** Inherited packets do not count against the limit. While the first routes form, what does not fit stays queued. */
    void admit(Packet packet) {
        boolean isInherited = packet.arrivedAt() <= createdAt;
        if (isInherited || held - inherited < options.buffer()) {
            node.queue().hold(packet);
            held++;
            inherited += isInherited ? 1 : 0;
            if (!expiry.isRunning()) {
                expiry.start(timeout() / CHECKS_PER_TIMEOUT);
            }
        } else if (node.now() - createdAt > startUp()) {
            node.queue().drop(packet, FULL);
        }
    }

    private long startUp() {
        return 2 * Settling.longest(node, options);
    }

    private long timeout() {
        return Math.max(options.bufferTimeout(), startUp());
    }

    /** There may be a new route. */
    void open() {
        if (held > 0 && !feeder.isRunning()) {
            usualQueue = node.queue().size();
            feeder.start(0);
        }
    }

    /** A packet goes back unless the queue has grown since the feeding began. */
    private void feed() {
        if (node.queue().size() <= usualQueue + 1) {
            Optional<Packet> next = packets().stream()
                    .filter(packet -> isRouted.test(packet.destination()))
                    .findFirst();
            if (next.isEmpty()) {
                return;
            }
            node.queue().release(next.get());
            held--;
        }
        feeder.start(Options.attempts(PACE, node));
    }

    private void expire() {
        for (Packet packet : packets()) {
            boolean isOld = node.now() - Math.max(packet.arrivedAt(), createdAt) >= timeout();
            if (isOld && !isRouted.test(packet.destination())) {
                node.queue().drop(packet, PacketQueue.NO_ROUTE);
                held--;
            }
        }
        if (held > 0) {
            expiry.start(timeout() / CHECKS_PER_TIMEOUT);
        }
    }

    private List<Packet> packets() {
        List<Packet> packets = node.queue().held();
        held = packets.size();
        inherited = Math.min(inherited, held);
        return packets;
    }
}
