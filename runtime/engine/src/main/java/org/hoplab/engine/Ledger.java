package org.hoplab.engine;

import static java.util.Objects.requireNonNull;

import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hoplab.api.link.Message;
import org.hoplab.scenario.Streams;
import org.jspecify.annotations.Nullable;

/**
 * Accounts for every packet. One is delivered when its first copy arrives, dropped when its last copy ends without
 * that, and in flight until then.
 */
final class Ledger {
    static final String QUEUE_FULL = "queue-full";

    private enum Fate {
        GENERATED,
        MOVED,
        DELIVERED,
        DROPPED
    }

    private final Clock clock;
    private final long warmup;
    private final Tally total = new Tally();
    private final SortedMap<String, Long> dropped = new TreeMap<>(Map.of(QUEUE_FULL, 0L));
    private long nextId;
    private long duplicates;
    private long hopSum;
    private int mostHops;
    private long dataTransmissions;
    private long controlTransmissions;
    private long frames;
    private long fingerprint;

    Ledger(Clock clock, long warmup) {
        this.clock = clock;
        this.warmup = warmup;
    }

    Copy generate(FlowSource flow) {
        Copy copy = Copy.atSource(new Datagram(nextId++, flow, clock.now(), isMeasuring()));
        if (copy.datagram.measured) {
            total.generated();
            flow.tally().generated();
        }
        record(Fate.GENERATED, copy);
        return copy;
    }

    /** A neighbour takes a packet. The sender's copy lives on until the sender lets go of it. */
    Copy passOn(Copy sent, int receiver, @Nullable Message header) {
        if (sent.passedOn && sent.datagram.measured) {
            duplicates++;
        }
        sent.passedOn = true;
        if (sent.state == Copy.State.IN_TRANSIT) {
            sent.state = Copy.State.GONE;
        } else if (sent.state == Copy.State.GONE && sent.datagram.copies == 0 && !sent.datagram.delivered) {
            throw new IllegalStateException("a frame was accepted after its packet had been dropped");
        } else {
            sent.datagram.copies++;
        }
        Copy received = sent.at(receiver, clock.now(), header);
        record(Fate.MOVED, received);
        return received;
    }

    /** The sender has learnt that a neighbour takes its copy, which that neighbour may be yet to do. */
    void acknowledge(Copy sent, boolean alreadyTaken) {
        if (alreadyTaken) {
            end(sent);
        } else {
            noteDeparture(sent);
            sent.state = Copy.State.IN_TRANSIT;
        }
    }

    /** Returns whether this was the first copy to arrive. */
    boolean deliver(Copy copy) {
        Datagram datagram = copy.datagram;
        boolean first = !datagram.delivered;
        if (first) {
            datagram.delivered = true;
            record(Fate.DELIVERED, copy);
            if (isMeasuring()) {
                total.carried(copy.bytes());
                datagram.flow.tally().carried(copy.bytes());
            }
            if (datagram.measured) {
                total.delivered(clock.now() - datagram.createdAt);
                datagram.flow.tally().delivered(clock.now() - datagram.createdAt);
                hopSum += copy.hops;
                mostHops = Math.max(mostHops, copy.hops);
            }
        }
        end(copy);
        return first;
    }

    void drop(Copy copy, String reason) {
        // What becomes of a copy that was already passed on is not what became of the packet.
        if (!copy.passedOn) {
            copy.datagram.dropReason = reason;
        }
        end(copy);
    }

    private static void noteDeparture(Copy copy) {
        if (copy.hops == 0) {
            copy.datagram.flow.left();
        }
    }

    private void end(Copy copy) {
        noteDeparture(copy);
        copy.state = Copy.State.GONE;
        Datagram datagram = copy.datagram;
        if (--datagram.copies == 0 && !datagram.delivered) {
            record(Fate.DROPPED, copy);
            if (datagram.measured) {
                dropped.merge(requireNonNull(datagram.dropReason), 1L, Long::sum);
            }
        }
    }

    void dataTransmitted(Copy copy) {
        frames++;
        if (copy.datagram.measured) {
            dataTransmissions++;
        }
    }

    void controlTransmitted() {
        frames++;
        if (isMeasuring()) {
            controlTransmissions++;
        }
    }

    void macFrameTransmitted() {
        frames++;
    }

    private boolean isMeasuring() {
        return clock.now() >= warmup;
    }

    private void record(Fate fate, Copy copy) {
        long what = switch (fate) {
            case GENERATED -> copy.destination() * 4L + copy.bytes() * 0x100_0000L;
            case MOVED -> 1;
            case DELIVERED -> 2;
            case DROPPED -> 3 + 4L * requireNonNull(copy.datagram.dropReason).hashCode();
        };
        fingerprint =
                Streams.mix(Streams.mix(Streams.mix(fingerprint ^ clock.now()) ^ (copy.id() << 20) ^ copy.node) ^ what);
    }

    String fingerprint() {
        return HexFormat.of().toHexDigits(fingerprint);
    }

    Tally total() {
        return total;
    }

    /** The time over which goodput is taken. */
    long measuredTime() {
        return Math.max(0, clock.now() - warmup);
    }

    /** Closes the books against the packets that are really in the queues. */
    Result.Packets packets(Stream<Copy> queued) {
        long inFlight = queued.map(copy -> copy.datagram)
                .filter(datagram -> datagram.measured && !datagram.delivered)
                .distinct()
                .count();
        Result.Packets packets =
                new Result.Packets(total.generatedCount(), total.deliveredCount(), dropped, inFlight, duplicates);
        if (packets.generated() != packets.delivered() + packets.droppedTotal() + inFlight) {
            throw new IllegalStateException(
                    "packets went missing, so the MAC finished a frame that no node accepted: " + packets);
        }
        return packets;
    }

    Optional<Result.Hops> hops() {
        long delivered = total.deliveredCount();
        return delivered == 0 ? Optional.empty() : Optional.of(new Result.Hops((double) hopSum / delivered, mostHops));
    }

    Result.Transmissions transmissions() {
        return new Result.Transmissions(dataTransmissions, controlTransmissions, frames);
    }
}
