package org.hoplab.engine.traffic;

import org.hoplab.api.RandomStream;
import org.hoplab.api.Time;
import org.hoplab.api.Timer;
import org.hoplab.api.world.Flow;
import org.hoplab.engine.node.LocalFlow;
import org.hoplab.engine.node.NetworkNode;
import org.hoplab.engine.packet.PacketCopy;
import org.hoplab.engine.packet.PacketRecord;
import org.hoplab.engine.time.Clock;
import org.hoplab.engine.time.PluginGuard;

/** A flow in a run: lets its source emit packets between its start and its stop. */
final class FlowSource extends PluginGuard implements Flow.Outlet, LocalFlow {
    /** A row of the result, which goes on when the flow is set anew. */
    record Row(int index, RandomStream random) {}

    private final Flow spec;
    private final Row row;
    private final NetworkNode node;
    private final PacketRecord.Label label;
    private final FlowRequest request;
    private final Timer refiller = timer(this::topUp);

    /** Packets of the same row with lower ids came from the source that this one replaced. */
    private final long firstPacket;

    private int backlog;
    private int atSource;

    FlowSource(Clock clock, String plugin, Flow spec, Row row, NetworkNode node, long firstPacket) {
        super(clock, () -> plugin + " at node " + node.name());
        this.spec = spec;
        this.row = row;
        this.node = node;
        this.firstPacket = firstPacket;
        label = new PacketRecord.Label(row.index(), spec.from(), spec.to(), spec.trafficClass(), spec.bytes());
        request = new FlowRequest(row.index(), spec, () -> after(0, this::begin));
        // Started first, so that it comes before a packet that is due at the same time.
        after(Math.max(0, spec.stop() - now()), this::stop);
        after(Math.max(0, spec.start() - now()), this::start);
    }

    private void start() {
        node.start(this);
        if (spec.bandwidth().isEmpty()) {
            begin();
        }
    }

    private void begin() {
        spec.source().begin(this);
    }

    void stop() {
        close();
        node.end(this);
    }

    @Override
    public RandomStream random() {
        return row.random();
    }

    @Override
    public void emit() {
        if (isOpen()) {
            atSource++;
            node.generate(label);
        }
    }

    @Override
    public void keepBacklog(int packets) {
        if (backlog == 0 && packets > 0) {
            node.addSaturated(this);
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
        if (atSource < backlog && node.hasRoomFor(spec.bytes())) {
            int before = atSource;
            emit();
            refill(atSource > before ? 0 : Time.MILLISECOND);
        }
    }

    /** A packet of this flow's row is no longer at its source. */
    void left(PacketCopy copy) {
        if (copy.id() >= firstPacket) {
            atSource--;
        }
    }

    Row row() {
        return row;
    }

    Flow spec() {
        return spec;
    }

    @Override
    public FlowRequest demand() {
        return request;
    }
}
