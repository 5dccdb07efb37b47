package org.hoplab.engine.packet;

import static java.util.Objects.requireNonNull;

import java.util.stream.Stream;
import org.hoplab.api.link.Message;
import org.hoplab.engine.packet.PacketCopy.State;
import org.hoplab.engine.time.Clock;
import org.jspecify.annotations.Nullable;

/**
 * Accounts for every packet. One is delivered when its first copy arrives, dropped when its last copy ends without
 * that, and in flight until then. Counting is left to the listeners.
 */
public final class Ledger {
    public static final String QUEUE_FULL = "queue-full";

    private final Clock clock;
    private final long warmup;
    private PacketListener[] listeners = {};
    private long nextId;

    public Ledger(Clock clock, long warmup) {
        this.clock = clock;
        this.warmup = warmup;
    }

    public void add(PacketListener listener) {
        listeners = Stream.concat(Stream.of(listeners), Stream.of(listener)).toArray(PacketListener[]::new);
    }

    public void remove(PacketListener listener) {
        listeners =
                Stream.of(listeners).filter(other -> !other.equals(listener)).toArray(PacketListener[]::new);
    }

    /** The id that the next packet will get. Ids rise. */
    public long nextId() {
        return nextId;
    }

    public PacketCopy generate(PacketRecord.Label label, long localTime) {
        PacketCopy copy =
                PacketCopy.atSource(new PacketRecord(nextId++, label, clock.now(), clock.now() >= warmup), localTime);
        for (PacketListener listener : listeners) {
            listener.generated(copy);
        }
        return copy;
    }

    /** A neighbour takes a packet. The sender's copy lives on until the sender lets go of it. */
    public PacketCopy passOn(PacketCopy sent, int receiver, long localTime, @Nullable Message header) {
        boolean duplicate = sent.passedOn;
        sent.passedOn = true;
        if (sent.state == State.IN_TRANSIT) {
            sent.state = State.GONE;
        } else if (sent.state == State.GONE && sent.packet.copies == 0 && !sent.packet.delivered) {
            throw new IllegalStateException("a frame was accepted after its packet had been dropped");
        } else {
            sent.packet.copies++;
        }
        PacketCopy received = sent.at(receiver, localTime, header);
        for (PacketListener listener : listeners) {
            listener.received(received, duplicate);
        }
        return received;
    }

    /** The sender has learnt that a neighbour takes its copy, which that neighbour may be yet to do. */
    public void acknowledge(PacketCopy sent, boolean alreadyTaken) {
        if (alreadyTaken) {
            end(sent);
        } else {
            noteDeparture(sent);
            sent.state = State.IN_TRANSIT;
        }
    }

    /** A copy that was acknowledged never came to its receiver. */
    public void lostInTransit(PacketCopy copy) {
        copy.packet.dropReason = "mac-fault";
        release(copy);
    }

    /** Returns whether this was the first copy to arrive. */
    public boolean deliver(PacketCopy copy) {
        boolean first = !copy.packet.delivered;
        if (first) {
            copy.packet.delivered = true;
            for (PacketListener listener : listeners) {
                listener.delivered(copy);
            }
        }
        end(copy);
        return first;
    }

    public void drop(PacketCopy copy, String reason) {
        // What becomes of a copy that was already passed on is not what became of the packet.
        if (!copy.passedOn) {
            copy.packet.dropReason = reason;
        }
        end(copy);
    }

    /** A queue that has not been empty since {@code busySince} has no room for a packet. */
    public void overflow(PacketCopy copy, long busySince) {
        for (PacketListener listener : listeners) {
            listener.overflowed(copy, busySince);
        }
        drop(copy, QUEUE_FULL);
    }

    /** How many of the packets that these are copies of were generated after the warm-up, and have not arrived. */
    public static long inFlight(Stream<PacketCopy> queued) {
        return queued.map(copy -> copy.packet)
                .filter(packet -> packet.measured && !packet.delivered)
                .distinct()
                .count();
    }

    private void end(PacketCopy copy) {
        noteDeparture(copy);
        release(copy);
    }

    private void noteDeparture(PacketCopy copy) {
        if (copy.hops() == 0) {
            for (PacketListener listener : listeners) {
                listener.leftSource(copy);
            }
        }
    }

    private void release(PacketCopy copy) {
        copy.state = State.GONE;
        if (--copy.packet.copies == 0 && !copy.packet.delivered) {
            for (PacketListener listener : listeners) {
                listener.dropped(copy, requireNonNull(copy.packet.dropReason));
            }
        }
    }
}
