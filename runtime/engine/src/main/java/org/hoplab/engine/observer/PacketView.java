package org.hoplab.engine.observer;

import org.hoplab.api.observer.ObservedPacket;
import org.hoplab.engine.packet.PacketCopy;

/** A packet as observers see it. */
record PacketView(PacketCopy copy) implements ObservedPacket {
    @Override
    public long id() {
        return copy.id();
    }

    @Override
    public int flow() {
        return copy.flow();
    }

    @Override
    public int source() {
        return copy.source();
    }

    @Override
    public int destination() {
        return copy.destination();
    }

    @Override
    public int bytes() {
        return copy.bytes();
    }

    @Override
    public int node() {
        return copy.node();
    }

    @Override
    public int previousHop() {
        return copy.previousHop();
    }

    @Override
    public int hops() {
        return copy.hops();
    }

    @Override
    public long createdAt() {
        return copy.createdAt();
    }

    @Override
    public boolean isMeasured() {
        return copy.isMeasured();
    }
}
