package org.hoplab.engine.node;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import org.hoplab.api.Time;
import org.hoplab.api.link.Packet;
import org.hoplab.api.routing.Forwarding;
import org.hoplab.api.routing.Router;
import org.hoplab.engine.link.ControlFrame;
import org.hoplab.engine.link.DataFrame;
import org.hoplab.engine.link.Medium;
import org.hoplab.engine.link.OutgoingFrame;
import org.hoplab.engine.packet.FrameListener;
import org.hoplab.engine.packet.Ledger;
import org.hoplab.engine.packet.PacketCopy;
import org.hoplab.engine.packet.PacketRecord;
import org.hoplab.engine.queue.DataQueue;
import org.hoplab.engine.queue.QueueManager;
import org.hoplab.engine.time.Clock;
import org.jspecify.annotations.Nullable;

/** A node: its queues, and the way of a packet through it. It outlives every plugin. */
public final class NetworkNode implements QueueManager.Client {
    /**
     * What all nodes share.
     *
     * @param occupied the nodes that may have packets; one that only hears a broadcast is then spared a look at its queues
     */
    @SuppressWarnings("ArrayRecordComponent") // It is read for every receiver of a frame.
    record Shared(Clock clock, Ledger ledger, FrameListener listener, Medium medium, boolean[] occupied) {}

    /** Beyond this, control packets are being made faster than they can be sent, and new ones are lost. */
    private static final int CONTROL_QUEUE_LIMIT = 1000;

    private static final String NODE_FAILED = "node-failed";

    private final Shared shared;
    private final int id;
    private final String name;
    private final long clockOffset;
    private final Ledger ledger;
    private final Medium medium;
    private final QueueManager manager;
    private final DataQueue queue;
    private final Deque<ControlFrame> control = new ArrayDeque<>();
    private final LocalFlows flows = new LocalFlows(this::router);
    private @Nullable AgentGuard<Router> router;
    private @Nullable Companions companions;
    private boolean isDead;

    NetworkNode(Shared shared, int id, String name, long clockOffset) {
        this.shared = shared;
        this.id = id;
        this.name = name;
        this.clockOffset = clockOffset;
        ledger = shared.ledger();
        medium = shared.medium();
        manager = new QueueManager(id, shared.clock(), ledger, this);
        queue = manager.queue();
    }

    public int id() {
        return id;
    }

    public String name() {
        return name;
    }

    long localTime() {
        return shared.clock().now() + clockOffset;
    }

    public DataQueue queue() {
        return queue;
    }

    QueueManager queueManager() {
        return manager;
    }

    public AgentGuard<Router> router() {
        return requireNonNull(router);
    }

    public LocalFlows flows() {
        return flows;
    }

    /** Whether there is room within the MAC's limit. */
    public boolean hasRoomFor(int bytes) {
        return !medium.isOff(id) && queue.hasRoomFor(bytes, medium.mac().queueLimit());
    }

    public void generate(PacketRecord.Label label) {
        take(ledger.generate(label, localTime()));
    }

    // Packets that come.

    void receive(DataFrame frame) {
        take(ledger.passOn(frame.packet(), id, localTime(), frame.message()));
    }

    private void take(PacketCopy copy) {
        if (copy.destination() == id) {
            if (ledger.deliver(copy)) {
                router().call(agent -> agent.delivered(copy));
            }
            copy.passToTransport();
        } else if (medium.isOff(id)) {
            ledger.drop(copy, NODE_FAILED);
        } else if (manager.admit(copy, medium.mac().queueLimit())) {
            shared.occupied()[id] = true;
            announce(copy);
            medium.mac().arrived(copy);
        }
        wakeMac();
    }

    private void announce(PacketCopy copy) {
        router().call(agent -> agent.queued(copy));
    }

    /** After a drop a saturated source waits a moment, or it could stop the clock. */
    @Override
    public void leaving(PacketCopy copy) {
        flows.refill(copy.state == PacketCopy.State.SENDING ? 0 : Time.MILLISECOND);
    }

    @Override
    public void discarded(PacketCopy copy) {
        router().call(agent -> agent.overflowed(copy));
    }

    // Frames that go.

    void send(ControlFrame frame) {
        if (control.size() >= CONTROL_QUEUE_LIMIT) {
            shared.listener().controlDropped(id);
        } else if (!medium.isOff(id)) {
            shared.occupied()[id] = true;
            control.addLast(frame);
            wakeMac();
        }
    }

    /** Tells the MAC if there may be something for it. */
    void wakeMac() {
        if (!control.isEmpty() || (queue.size() > 0 && !queue.isSending())) {
            medium.mac().wake(id);
        } else if (queue.count() == 0) {
            shared.occupied()[id] = false;
        }
    }

    @Nullable
    ControlFrame pullControl() {
        return control.pollFirst();
    }

    @Nullable
    DataFrame pullData() {
        if (queue.isSending()) {
            throw new IllegalStateException("a second data frame was pulled at node " + name);
        }
        AgentGuard<Router> guard = router();
        // A packet that was dropped or held has uncovered others, so the router is asked again.
        for (int before = Integer.MAX_VALUE; guard.isOpen() && queue.size() > 0 && queue.size() < before; ) {
            before = queue.size();
            Forwarding forwarding;
            manager.applyOrder();
            try {
                forwarding = guard.agent().next(queue);
            } catch (RuntimeException | Error e) {
                guard.blame(e);
                return null;
            } finally {
                manager.restoreOrder();
            }
            DataFrame frame = forwarding == null ? null : checkOut(forwarding);
            if (frame != null) {
                return frame;
            }
        }
        return null;
    }

    @Nullable
    DataFrame pullMore(DataFrame first) {
        if (companions == null) {
            companions = new Companions();
            companions.chosen(first);
        }
        DataFrame frame = null;
        // After a drop, by the discipline or the router, the next packet gets its chance.
        for (int before = Integer.MAX_VALUE; frame == null && queue.size() < before; ) {
            before = queue.size();
            manager.applyOrder();
            Packet packet = companions.nextFor(first, queue);
            manager.restoreOrder();
            Optional<Forwarding> forwarding = packet == null
                    ? Optional.empty()
                    : router().answer(agent -> Optional.ofNullable(agent.forward(packet)), Optional.empty());
            frame = forwarding.isEmpty() ? null : checkOut(forwarding.get());
        }
        return frame;
    }

    private @Nullable DataFrame checkOut(Forwarding forwarding) {
        DataFrame frame;
        try {
            for (int rank = 0; rank < forwarding.candidateCount(); rank++) {
                checkNeighbour(forwarding.candidate(rank));
            }
            frame = new DataFrame(router(), queue.toForward(forwarding.packet()), forwarding);
        } catch (RuntimeException e) {
            router().blame(Objects.toString(e.getMessage(), e.toString()));
            return null;
        }
        if (companions != null) {
            companions.chosen(frame);
        }
        shared.listener().chosen(id, forwarding);
        return manager.checkOut(frame.packet()) ? frame : null;
    }

    void checkNeighbour(int neighbour) {
        if (neighbour == id || neighbour < 0 || neighbour >= shared.occupied().length) {
            throw new IllegalArgumentException(neighbour + " is not the id of another node");
        }
    }

    void finished(DataFrame frame, int receiver) {
        queue.remove(frame.packet());
        ledger.acknowledge(frame.packet(), frame.isAccepted());
        if (frame.isCurrent()) {
            router().call(agent -> agent.forwarded(frame.packet(), receiver));
        }
        wakeMac();
    }

    void putBack(DataFrame frame) {
        manager.checkIn(frame.packet());
        if (!frame.isCurrent()) {
            // The choice was the old routing's: the new one meets the packet now, with a clean slate.
            frame.packet().attempts = 0;
            announce(frame.packet());
        }
        wakeMac();
    }

    void retriesExhausted(OutgoingFrame frame) {
        if (frame instanceof DataFrame data) {
            PacketCopy copy = data.packet();
            putBack(data);
            copy.attempts = 0;
            boolean kept = !data.isCurrent() || router().answer(agent -> agent.retriesExhausted(copy, data), true);
            if (!kept && copy.state != PacketCopy.State.GONE) {
                queue.drop(copy, "retry-limit");
            }
        } else if (frame instanceof ControlFrame message && message.isCurrent()) {
            message.returnToSender();
        }
        wakeMac();
    }

    void lost(DataFrame frame, String reason) {
        queue.remove(frame.packet());
        ledger.drop(frame.packet(), reason);
        wakeMac();
    }

    // Failures and swaps.

    /** Switches the radio off, and loses all that the node holds. */
    public void fail() {
        if (!medium.isOff(id)) {
            medium.switchOff(id);
            control.clear();
            for (PacketCopy copy : queue.all().toList()) {
                queue.remove(copy);
                ledger.drop(copy, NODE_FAILED);
            }
        }
    }

    /** Fails for good, having run out of energy. */
    public void die() {
        isDead = true;
        fail();
    }

    public void recover() {
        if (!isDead) {
            medium.switchOn(id);
            flows.refill(0);
        }
    }

    /** Forgets the control packets of plugins that were swapped out. */
    void purgeControl() {
        control.removeIf(frame -> !frame.isCurrent());
    }

    void replaceRouter(AgentGuard<Router> newRouter) {
        router = newRouter;
        manager.forgetRouting();
    }

    /** Hands the flows and the waiting packets to a new router. */
    void announceAll() {
        flows.announceAll();
        for (PacketCopy copy : queue.all().toList()) {
            if (copy.state == PacketCopy.State.WAITING) {
                announce(copy);
            }
        }
    }
}
