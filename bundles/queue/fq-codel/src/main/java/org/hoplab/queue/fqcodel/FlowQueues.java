package org.hoplab.queue.fqcodel;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hoplab.api.link.Packet;
import org.hoplab.api.queue.Discipline;
import org.hoplab.api.queue.NodeQueue;
import org.hoplab.queue.codelcore.Codel;
import org.jspecify.annotations.Nullable;

/** The scheduler of RFC 8290, section 4: deficit round robin over a list of new flows and a list of old ones. */
final class FlowQueues implements Discipline {
    /** A flow's packets in one direction. It takes the place of the RFC's hash, so no two flows share a queue. */
    private record Key(int flow, int source) {
        static Key of(Packet packet) {
            return new Key(packet.flow(), packet.source());
        }
    }

    private static final class FlowQueue {
        final Deque<Packet> packets = new ArrayDeque<>();
        final Codel codel;
        long bytes;
        int credits;
        boolean isListed;

        FlowQueue(Codel codel) {
            this.codel = codel;
        }
    }

    private final NodeQueue node;
    private final Codel.Options options;
    private final int quantum;
    private final Map<Key, FlowQueue> queues = new HashMap<>();
    private final Deque<FlowQueue> newFlows = new ArrayDeque<>();
    private final Deque<FlowQueue> oldFlows = new ArrayDeque<>();

    FlowQueues(NodeQueue node, Codel.Options options, int quantum) {
        this.node = node;
        this.options = options;
        this.quantum = quantum;
    }

    /** Section 4.1. */
    @Override
    public void enqueued(Packet packet) {
        FlowQueue queue = queueOf(packet);
        queue.packets.addLast(packet);
        queue.bytes += packet.bytes();
        if (!queue.isListed) {
            queue.isListed = true;
            queue.credits = quantum;
            newFlows.addLast(queue);
        }
    }

    /** Section 4.1: the oldest packet of the flow that has the most bytes, with the one that comes. */
    @Override
    public Packet victim(Packet arriving) {
        FlowQueue own = queueOf(arriving);
        FlowQueue fattest = listed().filter(queue -> queue.bytes > own.bytes + arriving.bytes())
                .max(Comparator.comparingLong(queue -> queue.bytes))
                .orElse(own);
        return fattest.packets.isEmpty() ? arriving : fattest.packets.getFirst();
    }

    /** Section 4.2. The other flows follow the one whose turn it is, in case the router cannot send that one's packet. */
    @Override
    public List<Packet> first() {
        for (FlowQueue head = head(); head != null && (head.credits <= 0 || head.packets.isEmpty()); head = head()) {
            boolean wasNew = !newFlows.isEmpty();
            (wasNew ? newFlows : oldFlows).removeFirst();
            if (head.credits <= 0) {
                head.credits += quantum;
                oldFlows.addLast(head);
            } else if (wasNew) {
                // Leaving by the old list keeps a flow from being new again and again.
                oldFlows.addLast(head);
            } else {
                head.isListed = false;
            }
        }
        return listed().filter(queue -> !queue.packets.isEmpty())
                .map(queue -> queue.packets.getFirst())
                .toList();
    }

    @Override
    public boolean dequeued(Packet packet) {
        FlowQueue queue = take(packet);
        if (queue.codel.drops(node.now(), node.sojournTime(packet), queue.bytes)) {
            return false;
        }
        queue.credits -= packet.bytes();
        if (queue.credits <= 0 && !queue.equals(head())) {
            // It was served out of turn, for its class or by the router's choice, and its turn ends all the same.
            newFlows.remove(queue);
            oldFlows.remove(queue);
            queue.credits += quantum;
            oldFlows.addLast(queue);
        }
        return true;
    }

    @Override
    public void removed(Packet packet) {
        FlowQueue queue = take(packet);
        if (queue.packets.isEmpty()) {
            queue.codel.emptied();
        }
    }

    private FlowQueue take(Packet packet) {
        FlowQueue queue = queueOf(packet);
        queue.packets.remove(packet);
        queue.bytes -= packet.bytes();
        return queue;
    }

    private FlowQueue queueOf(Packet packet) {
        return queues.computeIfAbsent(Key.of(packet), key -> new FlowQueue(new Codel(options)));
    }

    private @Nullable FlowQueue head() {
        return newFlows.isEmpty() ? oldFlows.peekFirst() : newFlows.getFirst();
    }

    private Stream<FlowQueue> listed() {
        return Stream.concat(newFlows.stream(), oldFlows.stream());
    }
}
