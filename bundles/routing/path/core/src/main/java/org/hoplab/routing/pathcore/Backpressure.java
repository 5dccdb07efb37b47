package org.hoplab.routing.pathcore;

import java.util.HashMap;
import java.util.Map;
import org.hoplab.api.Time;
import org.hoplab.api.Timer;
import org.hoplab.api.link.NodeMap;
import org.hoplab.api.link.Packet;
import org.hoplab.api.routing.Node;

/**
 * Holds packets back while the next hop has many for the same destination, as overheard from its own data frames.
 * Equation (3) of the CAB paper is reached by a schedule in which the links of a path take turns. 802.11 has none: the
 * first links take the air from the later ones, for packets that those then have to drop.
 */
final class Backpressure {
    /** What is known of one neighbour's queue for one destination. */
    private static final class Queue {
        int neighbour;
        int backlog;
        long heardAt = Long.MIN_VALUE;
        long sentAt;
    }

    private record Key(int neighbour, int destination) {}

    /** Frames are missed, so a packet is sent anyway after the time of this many. */
    private static final int PATIENCE_IN_FRAMES = 50;

    /** A neighbour that has not been overheard for so many such waits perhaps cannot be, and holds nothing back. */
    private static final int WAITS_TO_FORGET = 8;

    /** Shorter frames are sent in aggregates, which need the very backlog that this would prevent. */
    private static final long SHORTEST_FRAME = Time.MILLISECOND;

    private final Node node;
    private final int limit;
    private final Timer wake;
    private final Map<Key, Queue> queues = new HashMap<>();

    /** By destination, the queue that its last packet went to. */
    private final NodeMap<Queue> latest = new NodeMap<>();

    private long wakeAt;

    Backpressure(Node node, int limit) {
        this.node = node;
        this.limit = limit;
        wake = node.timer(() -> {});
    }

    void sent(int neighbour, int destination) {
        Queue queue = queues.computeIfAbsent(new Key(neighbour, destination), key -> new Queue());
        queue.neighbour = neighbour;
        queue.backlog++;
        queue.sentAt = node.now();
        latest.put(destination, queue);
    }

    void overheard(int neighbour, int destination, int backlog) {
        Queue queue = queues.get(new Key(neighbour, destination));
        if (queue != null) {
            if (queue.backlog >= limit && backlog < queue.backlog) {
                wakeBy(node.now());
            }
            queue.backlog = backlog;
            queue.heardAt = node.now();
        }
    }

    boolean holdsBack(Packet packet) {
        Queue queue = latest.get(packet.destination());
        if (queue == null || queue.backlog < limit || !Relaying.isContended(node)) {
            return false;
        }
        long frame = node.air().attemptTime(queue.neighbour, packet.bytes());
        long patience = PATIENCE_IN_FRAMES * frame;
        boolean holds = frame >= SHORTEST_FRAME
                && node.now() < queue.sentAt + patience
                && node.now() - WAITS_TO_FORGET * patience < queue.heardAt;
        if (holds) {
            wakeBy(queue.sentAt + patience);
        }
        return holds;
    }

    private void wakeBy(long time) {
        if (!wake.isRunning() || time < wakeAt) {
            wakeAt = time;
            wake.start(time - node.now());
        }
    }
}
