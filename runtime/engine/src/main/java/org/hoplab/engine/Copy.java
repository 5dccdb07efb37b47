package org.hoplab.engine;

import org.hoplab.api.link.Message;
import org.hoplab.api.link.Packet;
import org.jspecify.annotations.Nullable;

/** A packet at one node. */
final class Copy implements Packet {
    enum State {
        WAITING,
        HELD,
        /** In the queue, and with the MAC. */
        SENDING,
        /** Gone from the queue on an acknowledgement, with the receiver yet to accept it. */
        IN_TRANSIT,
        GONE
    }

    final Datagram datagram;
    final int node;
    final int hops;
    private final int previousHop;
    private final long arrivedAt;

    State state = State.WAITING;

    @Nullable
    Message header;

    int attempts;

    /** Whether a neighbour has taken it, though this node may not know. */
    boolean passedOn;

    /** Its turn in the queue. */
    long ticket;

    DataQueue.@Nullable Lane lane;

    private Copy(Datagram datagram, int node, int hops, int previousHop, long arrivedAt, @Nullable Message header) {
        this.datagram = datagram;
        this.node = node;
        this.hops = hops;
        this.previousHop = previousHop;
        this.arrivedAt = arrivedAt;
        this.header = header;
    }

    static Copy atSource(Datagram datagram, long localTime) {
        int source = datagram.flow.spec().from();
        return new Copy(datagram, source, 0, source, localTime, null);
    }

    Copy at(int nextNode, long localTime, @Nullable Message newHeader) {
        return new Copy(datagram, nextNode, hops + 1, node, localTime, newHeader);
    }

    @Override
    public long id() {
        return datagram.id;
    }

    @Override
    public int flow() {
        return datagram.flow.index();
    }

    @Override
    public int source() {
        return datagram.flow.spec().from();
    }

    @Override
    public int destination() {
        return datagram.flow.spec().to();
    }

    @Override
    public int trafficClass() {
        return datagram.flow.spec().trafficClass();
    }

    @Override
    public int bytes() {
        return datagram.flow.spec().bytes();
    }

    @Override
    public int previousHop() {
        return previousHop;
    }

    @Override
    public long arrivedAt() {
        return arrivedAt;
    }

    @Override
    public @Nullable Message header() {
        return header;
    }
}
