package org.hoplab.engine.metrics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hoplab.engine.packet.Ledger;
import org.hoplab.engine.packet.PacketCopy;
import org.hoplab.engine.packet.PacketListener;
import org.hoplab.engine.time.Clock;

/** Counts the packets that were generated after the warm-up: in all, and by flow, class and node. */
public final class PacketCounts implements PacketListener {
    private record Tallies(Tally ofFlow, Tally ofClass) {}

    private final Clock clock;
    private final long warmup;
    private final Tally total = new Tally();
    private final List<Tallies> flows = new ArrayList<>();
    private final SortedMap<Integer, Tally> classes = new TreeMap<>();
    private final SortedMap<String, Long> dropped = new TreeMap<>(Map.of(Ledger.QUEUE_FULL, 0L));
    private final long[] forwardedBy;
    private final long[] droppedAt;
    private long deliveredBytes;
    private long duplicates;
    private long hopSum;
    private int mostHops;

    PacketCounts(Clock clock, long warmup, int nodes) {
        this.clock = clock;
        this.warmup = warmup;
        forwardedBy = new long[nodes];
        droppedAt = new long[nodes];
    }

    /** Opens the tally of the flow with the next index. */
    public void addFlow(int trafficClass) {
        flows.add(new Tallies(new Tally(), classes.computeIfAbsent(trafficClass, key -> new Tally())));
    }

    @Override
    public void generated(PacketCopy copy) {
        if (copy.isMeasured()) {
            Tallies tallies = flows.get(copy.flow());
            total.generated();
            tallies.ofFlow().generated();
            tallies.ofClass().generated();
        }
    }

    @Override
    public void received(PacketCopy copy, boolean duplicate) {
        if (copy.isMeasured() && duplicate) {
            duplicates++;
        } else if (copy.isMeasured() && copy.hops() > 1) {
            forwardedBy[copy.previousHop()]++;
        }
    }

    @Override
    public void delivered(PacketCopy copy) {
        Tallies tallies = flows.get(copy.flow());
        if (!copy.isSegment()) {
            carried(copy.flow(), copy.bytes());
        }
        if (copy.isMeasured()) {
            long delay = clock.now() - copy.createdAt();
            total.delivered(delay);
            tallies.ofFlow().delivered(delay);
            tallies.ofClass().delivered(delay);
            hopSum += copy.hops();
            mostHops = Math.max(mostHops, copy.hops());
        }
    }

    /** Payload has reached an application. */
    void carried(int flow, int bytes) {
        deliveredBytes += bytes;
        if (clock.now() >= warmup) {
            Tallies tallies = flows.get(flow);
            total.carried(bytes);
            tallies.ofFlow().carried(bytes);
            tallies.ofClass().carried(bytes);
        }
    }

    @Override
    public void dropped(PacketCopy copy, String reason) {
        if (copy.isMeasured()) {
            dropped.merge(reason, 1L, Long::sum);
            droppedAt[copy.node()]++;
        }
    }

    /** The time over which goodput is taken. */
    public long measuredTime() {
        return Math.max(0, clock.now() - warmup);
    }

    public Tally total() {
        return total;
    }

    public Tally ofFlow(int flow) {
        return flows.get(flow).ofFlow();
    }

    public SortedMap<Integer, Tally> byClass() {
        return Collections.unmodifiableSortedMap(classes);
    }

    public SortedMap<String, Long> droppedByReason() {
        return Collections.unmodifiableSortedMap(dropped);
    }

    /** The packets that a node received and passed on. */
    public long forwardedBy(int node) {
        return forwardedBy[node];
    }

    public long droppedAt(int node) {
        return droppedAt[node];
    }

    /** All payload that has arrived, in the warm-up too. */
    public long deliveredBytes() {
        return deliveredBytes;
    }

    public long duplicates() {
        return duplicates;
    }

    /** Only defined if a packet has arrived. */
    public double meanHops() {
        return (double) hopSum / (double) total.deliveredCount();
    }

    public int mostHops() {
        return mostHops;
    }
}
