package org.hoplab.engine.traffic;

import org.hoplab.api.routing.Demand;
import org.hoplab.api.transport.Exchange;
import org.hoplab.api.transport.Transport;
import org.hoplab.api.world.Flow;
import org.hoplab.engine.metrics.TransportCounts;
import org.hoplab.engine.node.LocalFlow;
import org.hoplab.engine.node.NetworkNode;
import org.hoplab.engine.packet.PacketRecord;
import org.hoplab.engine.time.Clock;
import org.hoplab.scenario.Setup;

/** A flow whose two ends exchange segments. The routing at its destination meets the way back as a flow of its own. */
final class TransportFlow extends RunningFlow implements Exchange {
    /** What the routing expects of the replies is not reported. */
    private final class WayBack implements LocalFlow {
        private final Demand demand = new FlowRequest(row().index(), Setup.wayBack(spec()), () -> {});

        @Override
        public boolean isOpen() {
            return TransportFlow.this.isOpen();
        }

        @Override
        public Demand demand() {
            return demand;
        }
    }

    private final NetworkNode destination;
    private final TransportCounts.Account account;
    private final LocalFlow wayBack = new WayBack();
    private boolean isOpening;

    TransportFlow(
            Clock clock,
            String plugin,
            Flow spec,
            Row row,
            NetworkNode source,
            NetworkNode destination,
            TransportCounts.Account account) {
        super(clock, plugin, spec, row, source);
        this.destination = destination;
        this.account = account;
    }

    @Override
    void begin() {
        if (!isStopped()) {
            destination.flows().start(wayBack);
            isOpening = true;
            ((Transport) spec().source()).open(this);
            isOpening = false;
        }
    }

    /** The two ends still need their routes to finish what they have begun, but a reservation is given up. */
    @Override
    void stop() {
        if (spec().bandwidth().isPresent()) {
            node().flows().end(this);
        }
    }

    @Override
    void remove() {
        super.remove();
        destination.flows().end(wayBack);
    }

    @Override
    public boolean isStopped() {
        return now() >= spec().stop();
    }

    @Override
    public void send(int bytes, Runnable arrival) {
        generate(node(), destination, bytes, arrival);
    }

    @Override
    public void reply(int bytes, Runnable arrival) {
        generate(destination, node(), bytes, arrival);
    }

    private void generate(NetworkNode from, NetworkNode to, int bytes, Runnable arrival) {
        if (bytes < 0) {
            throw new IllegalArgumentException("a segment cannot have " + bytes + " bytes");
        }
        if (isOpen()) {
            from.generate(new PacketRecord.Label(
                    row().index(), from.id(), to.id(), spec().trafficClass(), bytes, () -> guard(arrival)));
        }
    }

    @Override
    public void delivered(int bytes) {
        account.delivered(bytes);
    }

    @Override
    public void sentData(boolean again, long roundTrip) {
        account.sentData(again, roundTrip);
    }

    @Override
    public void timedOut() {
        account.timedOut();
    }

    @Override
    public Runnable beginTransfer() {
        return account.beginTransfer(isOpening);
    }
}
