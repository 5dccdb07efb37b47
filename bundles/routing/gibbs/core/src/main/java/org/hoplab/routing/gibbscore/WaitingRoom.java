package org.hoplab.routing.gibbscore;

import java.util.function.Predicate;
import org.hoplab.api.Timer;
import org.hoplab.api.link.Packet;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.PacketQueue;
import org.hoplab.routing.discoverycore.Trickle;

/** The packets that wait at a node for a path or for the end of a pause. */
final class WaitingRoom {
    private static final String FULL = "route-buffer-full";

    private final Node node;
    private final Options options;
    private final Predicate<Packet> lacksPath;
    private final Trickle trickle;
    private final Timer sweep;
    private final long openedAt;
    /** Too high after the node has failed, until the next sweep. */
    private int held;

    WaitingRoom(Node node, Options options, Predicate<Packet> lacksPath, Predicate<Packet> isReady) {
        this.node = node;
        this.options = options;
        this.lacksPath = lacksPath;
        openedAt = node.now();
        sweep = node.timer(this::dropOverdue);
        trickle = new Trickle(node, isReady, packet -> {
            held--;
            node.queue().release(packet);
        });
    }

    /** Packets from before a swap are never refused. */
    void hold(Packet packet) {
        if (held >= options.buffer() && packet.arrivedAt() > openedAt) {
            node.queue().drop(packet, FULL);
            return;
        }
        held++;
        node.queue().hold(packet);
        if (!sweep.isRunning()) {
            sweep.start(options.bufferTimeout() / 20);
        }
    }

    /** Some packets may go now. */
    void open() {
        trickle.start();
    }

    void departed() {
        trickle.departed();
    }

    private void dropOverdue() {
        held = 0;
        for (Packet packet : node.queue().held()) {
            if (node.now() - Math.max(packet.arrivedAt(), openedAt) >= options.bufferTimeout()
                    && lacksPath.test(packet)) {
                node.queue().drop(packet, PacketQueue.NO_ROUTE);
            } else {
                held++;
            }
        }
        if (held > 0) {
            sweep.start(options.bufferTimeout() / 20);
        }
    }
}
