package org.hoplab.engine;

import static java.util.Objects.requireNonNull;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.api.Time;
import org.hoplab.api.link.Frame;
import org.hoplab.api.link.Message;
import org.hoplab.api.routing.Forwarding;
import org.hoplab.engine.PacketEvent.Step;
import org.hoplab.scenario.Streams;
import org.jspecify.annotations.Nullable;

/**
 * Accounts for every packet. One is delivered when its first copy arrives, dropped when its last copy ends without
 * that, and in flight until then.
 */
final class Ledger {
    private static final String QUEUE_FULL = "queue-full";

    private final Clock clock;
    private final long warmup;
    private final Tally total = new Tally();
    private final SortedMap<String, Long> dropped = new TreeMap<>(Map.of(QUEUE_FULL, 0L));
    private final SortedMap<Integer, Tally> byClass = new TreeMap<>();
    private final BacklogTrend trend;
    private @Nullable Consumer<PacketEvent> observer;
    private @Nullable Journey journey;
    private long nextId;
    private long deliveredBytes;
    private long backlog;
    private long duplicates;
    private long hopSum;
    private int mostHops;
    private long dataTransmissions;
    private long controlTransmissions;
    private long frames;
    private long dataAirtime;
    private long controlAirtime;
    private long fingerprint;

    Ledger(Clock clock, long warmup) {
        this.clock = clock;
        this.warmup = warmup;
        trend = new BacklogTrend(warmup);
    }

    void observe(Consumer<PacketEvent> another) {
        observer = observer == null ? another : observer.andThen(another);
    }

    void follow(@Nullable Journey wanted) {
        journey = wanted;
    }

    private boolean isWatched() {
        return observer != null || journey != null;
    }

    private void report(PacketEvent event) {
        if (observer != null) {
            observer.accept(event);
        }
        if (journey != null) {
            journey.note(event);
        }
    }

    void chosen(int node, Forwarding choice) {
        if (journey != null) {
            journey.chosen(node, choice);
        }
    }

    long deliveredBytes() {
        return deliveredBytes;
    }

    /** The tally that all flows of a class share. */
    Tally tallyOfClass(int trafficClass) {
        return byClass.computeIfAbsent(trafficClass, key -> new Tally());
    }

    Copy generate(FlowSource flow, Station source) {
        Copy copy = Copy.atSource(new Datagram(nextId++, flow, clock.now(), isMeasuring()), source.localTime());
        if (copy.datagram.measured) {
            total.generated();
            flow.tally().generated();
            flow.classTally().generated();
            trend.arrival(clock.now(), backlog);
        }
        backlog++;
        record(Step.GENERATED, copy);
        return copy;
    }

    /** A neighbour takes a packet. The sender's copy lives on until the sender lets go of it. */
    Copy passOn(Copy sent, Station receiver, @Nullable Message header) {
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
        Copy received = sent.at(receiver.id(), receiver.localTime(), header);
        record(Step.RECEIVED, received);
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

    /** A copy that was acknowledged never came to its receiver. */
    void lostInTransit(Copy copy) {
        copy.datagram.dropReason = "mac-fault";
        release(copy);
    }

    /** Returns whether this was the first copy to arrive. */
    boolean deliver(Copy copy) {
        Datagram datagram = copy.datagram;
        boolean first = !datagram.delivered;
        if (first) {
            datagram.delivered = true;
            backlog--;
            record(Step.DELIVERED, copy);
            deliveredBytes += copy.bytes();
            if (isMeasuring()) {
                total.carried(copy.bytes());
                datagram.flow.tally().carried(copy.bytes());
                datagram.flow.classTally().carried(copy.bytes());
            }
            if (datagram.measured) {
                total.delivered(clock.now() - datagram.createdAt);
                datagram.flow.tally().delivered(clock.now() - datagram.createdAt);
                datagram.flow.classTally().delivered(clock.now() - datagram.createdAt);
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

    /** A queue that has not been empty since {@code busySince} has no room for a packet. */
    void overflow(Copy copy, long busySince) {
        trend.overflow(clock.now(), busySince);
        drop(copy, QUEUE_FULL);
    }

    private static void noteDeparture(Copy copy) {
        if (copy.hops == 0) {
            copy.datagram.flow.left();
        }
    }

    private void end(Copy copy) {
        noteDeparture(copy);
        release(copy);
    }

    private void release(Copy copy) {
        copy.state = Copy.State.GONE;
        Datagram datagram = copy.datagram;
        if (--datagram.copies == 0 && !datagram.delivered) {
            backlog--;
            record(Step.DROPPED, copy);
            if (datagram.measured) {
                dropped.merge(requireNonNull(datagram.dropReason), 1L, Long::sum);
            }
        }
    }

    void dataTransmitted(Outgoing.Data frame) {
        Copy copy = frame.copy;
        frames++;
        if (isWatched()) {
            report(event(
                    Step.SENT,
                    copy,
                    IntStream.range(0, frame.candidateCount())
                            .mapToObj(frame::candidate)
                            .toList()));
        }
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

    /** The medium is taken for a frame, or for a part of the exchange around it. */
    void occupied(Frame cause, long airtime) {
        if (isMeasuring() && cause instanceof Outgoing.Data) {
            dataAirtime += airtime;
        } else if (isMeasuring()) {
            controlAirtime += airtime;
        }
    }

    private boolean isMeasuring() {
        return clock.now() >= warmup;
    }

    private void record(Step step, Copy copy) {
        long what = switch (step) {
            case GENERATED -> copy.destination() * 4L + copy.bytes() * 0x100_0000L;
            case SENT -> throw new IllegalArgumentException("attempts are not part of the fingerprint");
            case RECEIVED -> 1;
            case DELIVERED -> 2;
            case DROPPED -> 3 + 4L * requireNonNull(copy.datagram.dropReason).hashCode();
        };
        fingerprint =
                Streams.mix(Streams.mix(Streams.mix(fingerprint ^ clock.now()) ^ (copy.id() << 20) ^ copy.node) ^ what);
        if (isWatched()) {
            report(event(step, copy, step == Step.RECEIVED ? List.of(copy.previousHop()) : List.of()));
        }
    }

    private PacketEvent event(Step step, Copy copy, List<Integer> peers) {
        String reason = step == Step.DROPPED ? requireNonNull(copy.datagram.dropReason) : "";
        return new PacketEvent(
                clock.now(),
                step,
                copy.id(),
                copy.flow(),
                copy.source(),
                copy.destination(),
                copy.bytes(),
                copy.node,
                peers,
                copy.hops,
                reason);
    }

    Stability stability() {
        return trend.stability();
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
            throw new IllegalStateException("packets went missing: " + packets);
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

    Result.Airtime airtime() {
        return new Result.Airtime(Time.toSeconds(dataAirtime), Time.toSeconds(controlAirtime));
    }

    SortedMap<Integer, Result.Traffic> classes() {
        SortedMap<Integer, Result.Traffic> classes = new TreeMap<>();
        byClass.forEach((trafficClass, tally) -> classes.put(
                trafficClass,
                new Result.Traffic(
                        tally.generatedCount(),
                        tally.deliveredCount(),
                        tally.goodputKbps(measuredTime()),
                        tally.delayMs())));
        return classes;
    }
}
