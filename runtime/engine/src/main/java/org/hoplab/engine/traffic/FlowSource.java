package org.hoplab.engine.traffic;

import org.hoplab.api.Time;
import org.hoplab.api.Timer;
import org.hoplab.api.world.Flow;
import org.hoplab.engine.node.NetworkNode;
import org.hoplab.engine.packet.PacketCopy;
import org.hoplab.engine.packet.PacketRecord;
import org.hoplab.engine.time.Clock;

/** A flow that goes one way: lets its source emit packets between its start and its stop. */
final class FlowSource extends RunningFlow implements Flow.Outlet {
    private final PacketRecord.Label label;
    private final Timer refiller = timer(this::topUp);

    /** Packets of the same row with lower ids came from the source that this one replaced. */
    private final long firstPacket;

    private int backlog;
    private int atSource;
    private long lastInstantDrop = -1;

    FlowSource(Clock clock, String plugin, Flow spec, Row row, NetworkNode node, long firstPacket) {
        super(clock, plugin, spec, row, node);
        this.firstPacket = firstPacket;
        label = new PacketRecord.Label(row.index(), spec.from(), spec.to(), spec.trafficClass(), spec.bytes());
    }

    @Override
    void begin() {
        spec().source().begin(this);
    }

    @Override
    void stop() {
        remove();
    }

    @Override
    public void emit() {
        if (isOpen()) {
            atSource++;
            node().generate(label);
        }
    }

    @Override
    public void keepBacklog(int packets) {
        if (backlog == 0 && packets > 0) {
            node().flows().addSaturated(this);
        }
        backlog = packets;
        refill(0);
    }

    @Override
    public void refill(long delay) {
        if (delay == 0 || !refiller.isRunning()) {
            refiller.start(delay);
        }
    }

    /** One packet an event, so that the flows of a node take turns at a short queue. */
    private void topUp() {
        if (lastInstantDrop == now()) {
            // Its packets are dropped as fast as it makes them, which must not stop the clock.
            refiller.start(Time.MILLISECOND);
        } else if (atSource < backlog && node().hasRoomFor(spec().bytes())) {
            emit();
            refill(0);
        }
    }

    @Override
    void left(PacketCopy copy) {
        if (copy.id() >= firstPacket) {
            atSource--;
            if (copy.createdAt() == now()) {
                lastInstantDrop = now();
            }
        }
    }
}
