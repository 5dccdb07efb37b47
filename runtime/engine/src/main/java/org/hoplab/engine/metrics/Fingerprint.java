package org.hoplab.engine.metrics;

import java.util.HexFormat;
import org.hoplab.engine.packet.PacketCopy;
import org.hoplab.engine.packet.PacketListener;
import org.hoplab.engine.time.Clock;
import org.hoplab.scenario.Streams;

/** A hash of when and where each packet was generated, received, delivered and dropped. */
public final class Fingerprint implements PacketListener {
    private final Clock clock;
    private long hash;

    Fingerprint(Clock clock) {
        this.clock = clock;
    }

    @Override
    public void generated(PacketCopy copy) {
        add(copy, copy.destination() * 4L + copy.bytes() * 0x100_0000L);
    }

    @Override
    public void received(PacketCopy copy, boolean duplicate) {
        add(copy, 1);
    }

    @Override
    public void delivered(PacketCopy copy) {
        add(copy, 2);
    }

    @Override
    public void dropped(PacketCopy copy, String reason) {
        add(copy, 3 + 4L * reason.hashCode());
    }

    private void add(PacketCopy copy, long step) {
        hash = Streams.mix(Streams.mix(Streams.mix(hash ^ clock.now()) ^ (copy.id() << 20) ^ copy.node()) ^ step);
    }

    public String hex() {
        return HexFormat.of().toHexDigits(hash);
    }
}
