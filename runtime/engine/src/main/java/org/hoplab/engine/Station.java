package org.hoplab.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.hoplab.api.QueueLimit;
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
    private final Shelter shelter = new Shelter();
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
        router().call(router -> router.flowStarted(flow.admission()));
    }

    /** Notes a flow that wants to hear when there is room. */
    void addSaturated(FlowSource flow) {
        saturated.removeIf(other -> !other.isOpen());
        saturated.add(flow);
    }

    /** Lets the saturated flows top the queue up, after a delay. */
    void refill(long delay) {
        for (FlowSource flow : saturated) {
            flow.refill(delay);
        }
    }

    /** Whether there is room within the MAC's limit. */
    boolean hasOwnRoomFor(int bytes) {
        return !world.hasFailed(id) && queue.hasRoomFor(bytes, world.mac().queueLimit());
    }

    /** A source whose packets are dropped as fast as it makes them must not stop the clock, so then it waits a moment. */
    private void madeRoom(Copy left) {
        if (left.state == Copy.State.SENDING) {
            shelter.shrink();
        }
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
        } else if (admits(copy)) {
            if (queue.size() == 0) {
                busySince = world.clock().now();
            }
            world.setOccupied(id, true);
            queue.add(copy);
            announce(copy);
            world.mac().arrived(copy);
        } else if (world.hasFailed(id)) {
            ledger.drop(copy, NODE_FAILED);
        } else {
            turnAway(copy);
        }
        offer();
    }

    private boolean admits(Copy copy) {
        return !world.hasFailed(id)
                && (shelter.takes(copy, world.clock().now())
                        || makeRoomFor(copy, shelter.widen(world.mac().queueLimit())));
    }

    /** In a full queue, a packet takes the place of the last that waits in a lower class. */
    private boolean makeRoomFor(Copy copy, QueueLimit limit) {
        if (queue.hasRoomFor(copy.bytes(), limit)) {
            return true;
        }
        List<Copy> outranked = queue.roomAtTheExpenseOf(copy, limit);
        for (Copy loser : outranked) {
            queue.remove(loser);
        }
        outranked.forEach(this::turnAway);
        return !outranked.isEmpty();
    }

    private void turnAway(Copy copy) {
        ledger.overflow(copy, queue.size() == 0 ? world.clock().now() : busySince);
        router().call(router -> router.overflowed(copy));
    }

    void announce(Copy copy) {
        router().call(router -> router.queued(copy));
    }

    void enqueue(Outgoing.Control frame) {
        if (control.size() < CONTROL_QUEUE_LIMIT && !world.hasFailed(id)) {
            world.setOccupied(id, true);
            control.addLast(frame);
            offer();
        }
    }

    /** Tells the MAC if there may be something for it. */
    void offer() {
        if (!control.isEmpty() || (queue.size() > 0 && !queue.isSending())) {
            world.mac().wake(id);
        } else if (queue.count() == 0) {
            world.setOccupied(id, false);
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
        // A router that dropped or held a packet has uncovered others, so it is asked again.
        for (int before = Integer.MAX_VALUE; host.isOpen() && queue.size() > 0 && queue.size() < before; ) {
            before = queue.size();
            Forwarding forwarding;
            try {
                forwarding = host.agent().next(queue);
            } catch (RuntimeException | Error e) {
                host.blame(e);
                return null;
            }
            if (forwarding != null) {
                return checkOut(host, forwarding);
            }
        }
        return null;
    }

    private Outgoing.@Nullable Data checkOut(Host<Router> host, Forwarding forwarding) {
        Outgoing.Data frame;
        try {
            for (int rank = 0; rank < forwarding.candidateCount(); rank++) {
                checkNeighbour(forwarding.candidate(rank));
            }
            frame = new Outgoing.Data(host, queue.toForward(forwarding.packet()), forwarding);
        } catch (RuntimeException e) {
            host.blame(Objects.toString(e.getMessage(), e.toString()));
            return null;
        }
        ledger.chosen(id, forwarding);
        queue.checkOut(frame.copy);
        shelter.routed(frame.copy, world.clock().now());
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
        if (world.clock().now() > 0) {
            shelter.beginTakeover(world.clock().now());
        }
        queue.held().forEach(queue::release);
        queue.all().forEach(copy -> copy.header = null);
    }

    /** Hands the flows and the waiting packets to a new routing. */
    void announceAll() {
        started.removeIf(flow -> !flow.isOpen());
        started.forEach(flow -> router().call(router -> router.flowStarted(flow.admission())));
        for (Copy copy : queue.all().toList()) {
            if (copy.state == Copy.State.WAITING) {
                announce(copy);
            }
        }
    }
}
