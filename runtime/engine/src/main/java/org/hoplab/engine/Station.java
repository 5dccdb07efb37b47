package org.hoplab.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import org.hoplab.api.link.Frame;
import org.hoplab.api.routing.Forwarding;
import org.hoplab.api.routing.Router;
import org.jspecify.annotations.Nullable;

/** A node: its queues, and the way of a packet through it. It outlives every plugin. */
final class Station {
    /** Beyond this, control packets are being made faster than they can be sent, and new ones are lost. */
    private static final int CONTROL_QUEUE_LIMIT = 1000;

    private final World world;
    private final int id;
    private final String name;
    private final Ledger ledger;
    private final DataQueue queue;
    private final Deque<Outgoing.Control> control = new ArrayDeque<>();

    Station(World world, int id, String name) {
        this.world = world;
        this.id = id;
        this.name = name;
        ledger = world.ledger();
        queue = new DataQueue(id, ledger);
    }

    int id() {
        return id;
    }

    String name() {
        return name;
    }

    DataQueue queue() {
        return queue;
    }

    Host<Router> router() {
        return world.routing().at(id);
    }

    void generate(FlowSource flow) {
        take(ledger.generate(flow));
    }

    /** A packet is generated here, or comes from a neighbour. */
    void take(Copy copy) {
        if (copy.destination() == id) {
            if (ledger.deliver(copy)) {
                router().call(router -> router.delivered(copy));
            }
        } else if (queue.hasRoomFor(copy, world.mac().queueLimit())) {
            queue.add(copy);
            announce(copy);
        } else {
            ledger.drop(copy, Ledger.QUEUE_FULL);
        }
        offer();
    }

    void announce(Copy copy) {
        router().call(router -> router.queued(copy));
    }

    void enqueue(Outgoing.Control frame) {
        if (control.size() < CONTROL_QUEUE_LIMIT) {
            control.addLast(frame);
            offer();
        }
    }

    /** Tells the MAC if there may be something for it. */
    void offer() {
        if (!control.isEmpty() || (queue.size() > 0 && !queue.isSending())) {
            world.mac().wake(id);
        }
    }

    @Nullable
    Frame pullControl() {
        return control.pollFirst();
    }

    Outgoing.@Nullable Data pullData() {
        if (queue.isSending()) {
            throw new IllegalStateException("a second data frame was pulled at node " + name);
        }
        Host<Router> host = router();
        Scope outer = host.enter();
        Outgoing.Data frame = null;
        // A router that dropped or held a packet has uncovered others, so it is asked again.
        for (int before = Integer.MAX_VALUE; frame == null && queue.size() > 0 && queue.size() < before; ) {
            before = queue.size();
            Forwarding forwarding = host.agent().next(queue);
            if (forwarding != null) {
                for (int rank = 0; rank < forwarding.candidateCount(); rank++) {
                    checkNeighbour(forwarding.candidate(rank));
                }
                frame = new Outgoing.Data(host, queue.checkOut(forwarding.packet()), forwarding);
            }
        }
        host.leave(outer);
        return frame;
    }

    void checkNeighbour(int neighbour) {
        if (neighbour == id || neighbour < 0 || neighbour >= world.stations().size()) {
            throw new IllegalArgumentException(neighbour + " is not the id of another node");
        }
    }

    /** Forgets the control packets of plugins that were swapped out. */
    void purgeControl() {
        control.removeIf(frame -> !frame.owner.isOpen());
    }

    /** Strips the packets of all that the old routing knew of them. */
    void forgetRouting() {
        queue.held().forEach(queue::release);
        queue.all().forEach(copy -> copy.header = null);
    }

    /** Hands the waiting packets to a new routing. */
    void announceAll() {
        for (Copy copy : queue.all().toList()) {
            if (copy.state == Copy.State.WAITING) {
                announce(copy);
            }
        }
    }
}
