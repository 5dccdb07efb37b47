package org.hoplab.engine;

import static java.util.Objects.requireNonNull;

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
    private final World world;
    private final Ledger ledger;
    private final RandomStream[] random;
    private final Outgoing.@Nullable Data[] dataOut;
    private final Mac mac;
    private final QueueLimit queueLimit;

    /** What the MACs before this one sensed. */
    private final long[] busyBefore;

    MacHost(World world, Choice<MacPlugin> choice, @Nullable MacHost before) {
        super(world.clock(), choice.id());
        this.world = world;
        ledger = world.ledger();
        random = world.streams(Kind.MAC.key());
        dataOut = new Outgoing.Data[random.length];
        busyBefore = IntStream.range(0, random.length)
                .mapToLong(node -> before == null ? 0 : before.busyTime(node))
                .toArray();
        Scope outer = enter();
        mac = choice.plugin().configure(choice.settings()).apply(this);
        queueLimit = mac.queueLimit();
        leave(outer);
    }

    QueueLimit queueLimit() {
        return queueLimit;
    }

    OptionalLong slot() {
        return mac.slot();
    }

    double dataRate() {
        return mac.dataRate();
    }

    long busyTime(int node) {
        return busyBefore[node] + mac.busyTime(node);
    }

    long attemptTime(int bytes) {
        return mac.attemptTime(bytes);
    }

    /** Tells the MAC if a packet that has just come goes before the one that it has. */
    void arrived(Copy copy) {
        Outgoing.Data out = dataOut[copy.node];
        if (out != null && copy.trafficClass() < out.copy.trafficClass()) {
            Scope outer = enter();
            mac.outranked(copy.node);
            leave(outer);
        }
    }

    void fail(int node) {
        Scope outer = enter();
        mac.failed(node);
        leave(outer);
        dataOut[node] = null;
    }

    void wake(int node) {
        Scope outer = enter();
        mac.wake(node);
        leave(outer);
    }

    /** Ends this MAC. Its data packets return to their queues; its control packets are lost. */
    void retire() {
        close();
        for (Outgoing.Data frame : dataOut) {
            if (frame != null) {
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
            Scope outer = host.enter();
            host.agent().transmitted(frame);
            host.leave(outer);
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
            Scope outer = host.enter();
            host.agent().heard(frame);
            host.leave(outer);
        }
    }

    @Override
    public void accept(int node, Frame frame) {
        Station station = world.station(node);
        if (frame instanceof Outgoing.Data data) {
            data.accepted = true;
            station.take(ledger.passOn(data.copy, station, data.message()));
        } else if (frame instanceof Outgoing.Control control && control.owner.isOpen()) {
            Host<?> host = control.owner.deployment().at(node);
            Scope outer = host.enter();
            host.agent().received(control.sender(), control.content);
            host.leave(outer);
            station.offer();
        }
    }

    @Override
    public void finished(Frame frame, int receiver) {
        if (end(frame) instanceof Outgoing.Data data) {
            Station station = world.station(data.sender());
            station.queue().remove(data.copy);
            ledger.acknowledge(data.copy, data.accepted);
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
            boolean kept =
                    !data.owner.isOpen() || station.router().ask(router -> router.retriesExhausted(data.copy, data));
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
