package org.hoplab.engine.queue;

import java.util.List;
import org.hoplab.api.QueueLimit;
import org.hoplab.engine.packet.Ledger;
import org.hoplab.engine.packet.PacketCopy;
import org.hoplab.engine.time.Clock;

/** Decides which packets a node's queue takes, and which must go when it is full. */
public final class QueueManager {
    /** What the queue's node hears of it. */
    public interface Client {
        /** A packet is about to leave the queue, and still has the state that it had there. */
        void leaving(PacketCopy copy);

        /** The queue has dropped a packet, or refused one. */
        void discarded(PacketCopy copy);
    }

    private final Clock clock;
    private final Ledger ledger;
    private final Client client;
    private final DataQueue queue;
    private final SwapBuffer swapBuffer = new SwapBuffer();
    private long busySince;

    public QueueManager(int node, Clock clock, Ledger ledger, Client client) {
        this.clock = clock;
        this.ledger = ledger;
        this.client = client;
        queue = new DataQueue(node, clock, ledger, this::leaving);
    }

    public DataQueue queue() {
        return queue;
    }

    /** Queues a packet, or else drops it and returns false. */
    public boolean admit(PacketCopy copy, QueueLimit limit) {
        if (!swapBuffer.takes(copy, clock.now()) && !makeRoomFor(copy, swapBuffer.widen(limit))) {
            overflow(copy);
            return false;
        }
        if (queue.size() == 0) {
            busySince = clock.now();
        }
        queue.add(copy);
        return true;
    }

    /** In a full queue, a packet takes the place of the last that waits in a lower class. */
    private boolean makeRoomFor(PacketCopy copy, QueueLimit limit) {
        if (queue.hasRoomFor(copy.bytes(), limit)) {
            return true;
        }
        List<PacketCopy> outranked = queue.roomAtTheExpenseOf(copy, limit);
        outranked.forEach(queue::remove);
        outranked.forEach(this::overflow);
        return !outranked.isEmpty();
    }

    private void overflow(PacketCopy copy) {
        ledger.overflow(copy, queue.size() == 0 ? clock.now() : busySince);
        client.discarded(copy);
    }

    /** Lends the packet that the router has chosen to the MAC. */
    public void checkOut(PacketCopy copy) {
        queue.checkOut(copy);
        swapBuffer.routed(copy, clock.now());
    }

    /** Strips the packets of all that the old routing knew of them, and lets them wait for the new one. */
    public void forgetRouting() {
        if (clock.now() > 0) {
            swapBuffer.beginTakeover(clock.now());
        }
        queue.held().forEach(queue::release);
        queue.all().forEach(copy -> copy.header = null);
    }

    private void leaving(PacketCopy copy) {
        if (copy.state == PacketCopy.State.SENDING) {
            swapBuffer.shrink();
        }
        client.leaving(copy);
    }
}
