package org.hoplab.engine.traffic;

import org.hoplab.api.RandomStream;
import org.hoplab.api.world.Flow;
import org.hoplab.engine.node.LocalFlow;
import org.hoplab.engine.node.NetworkNode;
import org.hoplab.engine.packet.PacketCopy;
import org.hoplab.engine.time.Clock;
import org.hoplab.engine.time.PluginGuard;

/** A flow in a run. It is put to the routing at its start, and begins once it is admitted. */
abstract class RunningFlow extends PluginGuard implements LocalFlow {
    /** A row of the result, which goes on when the flow is set anew. */
    record Row(int index, RandomStream random) {}

    private final Flow spec;
    private final Row row;
    private final NetworkNode node;
    private final FlowRequest request;

    RunningFlow(Clock clock, String plugin, Flow spec, Row row, NetworkNode node) {
        super(clock, () -> plugin + " at node " + node.name());
        this.spec = spec;
        this.row = row;
        this.node = node;
        request = new FlowRequest(row.index(), spec, () -> after(0, this::begin));
        // Started first, so that it comes before a packet that is due at the same time.
        after(Math.max(0, spec.stop() - now()), this::stop);
        after(Math.max(0, spec.start() - now()), this::start);
    }

    private void start() {
        node.flows().start(this);
        if (spec.bandwidth().isEmpty()) {
            begin();
        }
    }

    /** Calls the plugin's source. */
    abstract void begin();

    /** The time of the flow's stop has come. */
    abstract void stop();

    /** Ends all that the flow does. */
    void remove() {
        close();
        node.flows().end(this);
    }

    /** A packet of this flow's row is no longer at its source. */
    void left(PacketCopy copy) {}

    public final RandomStream random() {
        return row.random();
    }

    final Row row() {
        return row;
    }

    final Flow spec() {
        return spec;
    }

    /** The node at the flow's source. */
    final NetworkNode node() {
        return node;
    }

    @Override
    public final boolean isRejected() {
        return !request.answer().orElse(true);
    }

    @Override
    public final FlowRequest demand() {
        return request;
    }
}
