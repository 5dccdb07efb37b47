package org.hoplab.routing.pathcore;

import java.util.List;
import java.util.function.IntPredicate;
import org.hoplab.api.link.Packet;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.PacketQueue;

/** Packets that wait for a route. They return to the queue a few at a time, so that new packets still find room. */
final class Waiting {
    private static final int BATCH = 8;

    private final Node node;
    private final PathOptions options;
    private final long createdAt;

    /** The new packets held at the last count, and those since. */
    private int count;

    private boolean isEmpty = true;

    Waiting(Node node, PathOptions options) {
        this.node = node;
        this.options = options;
        createdAt = node.now();
    }

    /** Packets that were here before this routing was are always taken, so that a swap drops none. */
    void hold(Packet packet) {
        if (count >= options.buffer() && packet.arrivedAt() > createdAt) {
            node.queue().drop(packet, "route-buffer-full");
        } else {
            node.queue().hold(packet);
            count += packet.arrivedAt() > createdAt ? 1 : 0;
            isEmpty = false;
        }
    }

    /** Tops the queue up with packets that have a route by now. */
    void release(IntPredicate hasRoute) {
        if (!isEmpty && node.queue().size() < BATCH / 2) {
            node.queue().held().stream()
                    .filter(packet -> hasRoute.test(packet.destination()))
                    .limit(BATCH)
                    .forEach(node.queue()::release);
        }
    }

    /** Ends the wait of packets whose time is up, and returns the destinations of the others. */
    int[] expire(IntPredicate hasRoute) {
        if (isEmpty) {
            return new int[0];
        }
        for (Packet packet : node.queue().held()) {
            if (node.now() - Math.max(packet.arrivedAt(), createdAt) < options.bufferTimeout()) {
                continue;
            }
            if (hasRoute.test(packet.destination())) {
                node.queue().release(packet);
            } else {
                node.queue().drop(packet, PacketQueue.NO_ROUTE);
            }
        }
        List<Packet> held = node.queue().held();
        isEmpty = held.isEmpty();
        count = (int)
                held.stream().filter(packet -> packet.arrivedAt() > createdAt).count();
        return held.stream().mapToInt(Packet::destination).distinct().toArray();
    }
}
