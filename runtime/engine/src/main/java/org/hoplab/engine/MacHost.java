package org.hoplab.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.hoplab.api.QueueLimit;
import org.hoplab.api.RandomStream;
import org.hoplab.api.link.Channel;
import org.hoplab.api.link.Frame;
import org.hoplab.api.link.LinkLayer;
import org.hoplab.api.link.Mac;
import org.hoplab.api.link.MacPlugin;
import org.hoplab.scenario.Choice;
import org.hoplab.scenario.Kind;
import org.jspecify.annotations.Nullable;

/** Holds a run's MAC, and carries out at the nodes what it reports. */
final class MacHost extends Scope implements LinkLayer {
    private interface Timing {
        long of(Mac mac, int argument);
    }

    private final World world;
    private final Ledger ledger;
    private final RandomStream[] random;
    private final Outgoing.@Nullable Data[] dataOut;
    private final Mac mac;
    private final QueueLimit queueLimit;
    private final OptionalLong slot;
    private final double dataRate;

    /** The packets whose senders are done, and which a receiver must accept within this event. */
    private final List<Copy> acknowledged = new ArrayList<>();

    /** What the MACs before this one sensed. */
    private final long[] busyBefore;

    MacHost(World world, Choice<MacPlugin> choice, @Nullable MacHost before) {
        super(world.clock(), choice::id);
        this.world = world;
        ledger = world.ledger();
        random = world.streams(Kind.MAC.key());
        dataOut = new Outgoing.Data[random.length];
        busyBefore = IntStream.range(0, random.length)
                .mapToLong(node -> before == null ? 0 : before.busyTime(node))
                .toArray();
        try {
            mac = choice.plugin().configure(choice.settings()).apply(this);
            queueLimit = requireNonNull(mac.queueLimit());
            slot = requireNonNull(mac.slot());
            dataRate = mac.dataRate();
        } catch (RuntimeException | Error e) {
            close();
            throw faultOf(e);
        }
    }

    QueueLimit queueLimit() {
        return queueLimit;
    }

    OptionalLong slot() {
        return slot;
    }

    double dataRate() {
        return dataRate;
    }

    long busyTime(int node) {
        return busyBefore[node] + askTime(node, Mac::busyTime);
    }

    long attemptTime(int bytes) {
        return askTime(bytes, Mac::attemptTime);
    }

    double deliveryTime(int bytes, double forward, double reverse) {
        return ask(() -> mac.deliveryTime(bytes, forward, reverse), Double.POSITIVE_INFINITY);
    }

    long broadcastTime(int bytes) {
        return askTime(bytes, Mac::broadcastTime);
    }

    /** As {@link #ask}, but nothing is allocated: estimators ask for every packet. */
    private long askTime(int argument, Timing question) {
        try {
            return isOpen() ? question.of(mac, argument) : 0;
        } catch (RuntimeException | Error e) {
            blame(e);
            return 0;
        }
    }

    /** Tells the MAC if a packet that has just come goes before the one that it has. */
    void arrived(Copy copy) {
        Outgoing.Data out = dataOut[copy.node];
        if (out != null && copy.trafficClass() < out.copy.trafficClass()) {
            guard(() -> mac.outranked(copy.node));
        }
    }

    void fail(int node) {
        guard(() -> mac.nodeFailed(node));
        dataOut[node] = null;
    }

    void wake(int node) {
        try {
            if (isOpen()) {
                mac.wake(node);
            }
        } catch (RuntimeException | Error e) {
            blame(e);
        }
    }

    @Override
    void afterTimer() {
        if (!acknowledged.isEmpty()) {
            checkAcknowledged();
        }
    }

    private void checkAcknowledged() {
        for (Copy copy : acknowledged) {
            if (copy.state == Copy.State.IN_TRANSIT) {
                ledger.lostInTransit(copy);
                blame("it finished a frame from node "
                        + world.station(copy.node).name() + " that no node accepted");
            }
        }
        acknowledged.clear();
    }

    /** Ends this MAC. A data packet that no neighbour has taken returns to its queue; control packets are lost. */
    void retire() {
        close();
        for (Outgoing.Data frame : dataOut) {
            if (frame != null && frame.isAccepted()) {
                finished(frame, frame.acceptedBy);
            } else if (frame != null) {
                putBack(frame);
            }
        }
    }

    @Override
    public int nodeCount() {
        return random.length;
    }

    @Override
    public Channel channel() {
        return world.channel();
    }

    @Override
    public RandomStream random(int node) {
        return random[node];
    }

    @Override
    public @Nullable Frame pullControl(int node) {
        return world.station(node).pullControl();
    }

    @Override
    public @Nullable Frame pullData(int node) {
        dataOut[node] = world.station(node).pullData();
        return dataOut[node];
    }

    @Override
    public void transmitted(Frame frame, long airtime) {
        ledger.occupied(frame, airtime);
        if (frame instanceof Outgoing.Data data) {
            data.copy.attempts++;
            ledger.dataTransmitted(data);
        } else {
            ((Outgoing.Control) frame).attempts++;
            ledger.controlTransmitted();
        }
        for (Deployment<?> deployment : world.deployments()) {
            Host<?> host = deployment.at(frame.sender());
            host.transmitted(frame);
        }
    }

    @Override
    public void transmittedOwn(Frame cause, long airtime) {
        ledger.occupied(cause, airtime);
        ledger.macFrameTransmitted();
    }

    @Override
    public boolean isCapturing() {
        return world.capture() != null;
    }

    @Override
    public void capture(int sender, byte[] frame) {
        CaptureSink sink = world.capture();
        if (sink != null) {
            sink.frame(now(), sender, frame);
        }
    }

    @Override
    public void heard(int node, Frame frame) {
        for (Deployment<?> deployment : world.deployments()) {
            Host<?> host = deployment.at(node);
            host.heard(frame);
        }
    }

    @Override
    public void accept(int node, Frame frame) {
        if (frame instanceof Outgoing.Data data) {
            Station station = world.station(node);
            data.acceptedBy = node;
            station.take(ledger.passOn(data.copy, station, data.message()));
        } else if (frame instanceof Outgoing.Control control && control.owner.isOpen()) {
            Host<?> host = control.owner.deployment().at(node);
            host.received(control.sender(), control.content);
            if (world.isOccupied(node)) {
                world.station(node).offer();
            }
        }
    }

    @Override
    public void finished(Frame frame, int receiver) {
        if (end(frame) instanceof Outgoing.Data data) {
            Station station = world.station(data.sender());
            station.queue().remove(data.copy);
            ledger.acknowledge(data.copy, data.isAccepted());
            if (!data.isAccepted()) {
                acknowledged.add(data.copy);
            }
            if (data.owner.isOpen()) {
                station.router().call(router -> router.forwarded(data.copy, receiver));
            }
            station.offer();
        }
    }

    @Override
    public void putBack(Frame frame) {
        if (!(end(frame) instanceof Outgoing.Data data)) {
            throw new IllegalArgumentException("only a data frame can be put back");
        }
        Station station = world.station(data.sender());
        station.queue().checkIn(data.copy);
        if (!data.owner.isOpen()) {
            // The choice was the old routing's: the new one meets the packet now, with a clean slate.
            data.copy.attempts = 0;
            station.announce(data.copy);
        }
        station.offer();
    }

    @Override
    public void retriesExhausted(Frame frame) {
        Station station = world.station(frame.sender());
        if (frame instanceof Outgoing.Data data) {
            putBack(data);
            data.copy.attempts = 0;
            boolean kept = !data.owner.isOpen()
                    || station.router().ask(router -> router.retriesExhausted(data.copy, data), true);
            if (!kept && data.copy.state != Copy.State.GONE) {
                station.queue().drop(data.copy, "retry-limit");
            }
        } else if (end(frame) instanceof Outgoing.Control control && control.owner.isOpen()) {
            control.owner.call(agent -> agent.undelivered(control.candidate(0), control.content));
        }
        station.offer();
    }

    @Override
    public void lost(Frame frame, String reason) {
        if (end(frame) instanceof Outgoing.Data data) {
            Station station = world.station(data.sender());
            station.queue().remove(data.copy);
            ledger.drop(data.copy, requireNonNull(reason));
            station.offer();
        }
    }

    private Outgoing end(Frame frame) {
        Outgoing outgoing = (Outgoing) frame;
        if (outgoing.ended) {
            throw new IllegalStateException("a frame was ended twice");
        }
        outgoing.ended = true;
        if (outgoing instanceof Outgoing.Data) {
            dataOut[outgoing.sender()] = null;
        }
        return outgoing;
    }
}
