package org.hoplab.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.hoplab.api.Time;
import org.hoplab.api.link.Frame;
import org.hoplab.api.routing.Forwarding;
import org.hoplab.api.routing.Router;
import org.jspecify.annotations.Nullable;

/** A node: its queues, and the way of a packet through it. It outlives every plugin. */
final class Station {
    /** Beyond this, control packets are being made faster than they can be sent, and new ones are lost. */
    private static final int CONTROL_QUEUE_LIMIT = 1000;

    private static final String NODE_FAILED = "node-failed";

    private final World world;
    private final int id;
    private final String name;
    private final long clockOffset;
    private final Ledger ledger;
    private final DataQueue queue;
    private final Deque<Outgoing.Control> control = new ArrayDeque<>();

    private final List<FlowSource> saturated = new ArrayList<>();
    private final List<FlowSource> started = new ArrayList<>();
    private long busySince;

    Station(World world, int id, String name, long clockOffset) {
        this.clockOffset = clockOffset;
        this.world = world;
        this.id = id;
        this.name = name;
        ledger = world.ledger();
        queue = new DataQueue(id, world.clock(), ledger, this::madeRoom);
    }

    int id() {
        return id;
    }

    String name() {
        return name;
    }

    long localTime() {
        return world.clock().now() + clockOffset;
    }

    DataQueue queue() {
        return queue;
    }

    Host<Router> router() {
        return world.routing().at(id);
    }

    /** Puts a flow that starts here to the routing. */
    void start(FlowSource flow) {
        started.add(flow);
        router().call(router -> router.starts(flow.admission()));
    }

    /** Notes a flow that wants to hear when there is room. */
    void addSaturated(FlowSource flow) {
        saturated.add(flow);
    }

    /** Lets the saturated flows top the queue up, after a delay. */
    void refill(long delay) {
        for (FlowSource flow : saturated) {
            flow.refill(delay);
        }
    }

    boolean hasRoomFor(int bytes) {
        return !world.hasFailed(id) && queue.hasRoomFor(bytes, world.mac().queueLimit());
    }

    /** A source whose packets are dropped as fast as it makes them must not stop the clock, so then it waits a moment. */
    private void madeRoom(Copy left) {
        refill(left.state == Copy.State.SENDING ? 0 : Time.MILLISECOND);
    }

    /** Loses all that the node holds. */
    void fail() {
        control.clear();
        for (Copy copy : queue.all().toList()) {
            queue.remove(copy);
            ledger.drop(copy, NODE_FAILED);
        }
    }

    void generate(FlowSource flow) {
        take(ledger.generate(flow, this));
    }

    /** A packet is generated here, or comes from a neighbour. */
    void take(Copy copy) {
        if (copy.destination() == id) {
            if (ledger.deliver(copy)) {
                router().call(router -> router.delivered(copy));
            }
        } else if (hasRoomFor(copy.bytes())) {
            if (queue.size() == 0) {
                busySince = world.clock().now();
            }
            queue.add(copy);
            announce(copy);
            world.mac().arrived(copy);
        } else if (world.hasFailed(id)) {
            ledger.drop(copy, NODE_FAILED);
        } else {
            ledger.overflow(copy, queue.size() == 0 ? world.clock().now() : busySince);
        }
        offer();
    }

    void announce(Copy copy) {
        router().call(router -> router.queued(copy));
    }

    void enqueue(Outgoing.Control frame) {
        if (control.size() < CONTROL_QUEUE_LIMIT && !world.hasFailed(id)) {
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

    /** Hands the flows and the waiting packets to a new routing. */
    void announceAll() {
        started.removeIf(flow -> !flow.isOpen());
        started.forEach(flow -> router().call(router -> router.starts(flow.admission())));
        for (Copy copy : queue.all().toList()) {
            if (copy.state == Copy.State.WAITING) {
                announce(copy);
            }
        }
    }
}
