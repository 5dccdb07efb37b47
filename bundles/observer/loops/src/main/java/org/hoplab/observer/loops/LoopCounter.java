package org.hoplab.observer.loops;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hoplab.api.observer.ObservedPacket;
import org.hoplab.api.observer.Observer;
import org.jspecify.annotations.Nullable;

/**
 * Follows each packet that is generated after the warm-up. Two copies of a packet that meet at a node have made no loop,
 * so each copy is compared with its own way only.
 */
final class LoopCounter implements Observer {
    /** A copy at a node, and the way by which it came. */
    private static final class Visit {
        final int node;
        final int hops;
        final @Nullable Visit previous;

        Visit(int node, int hops, @Nullable Visit previous) {
            this.node = node;
            this.hops = hops;
            this.previous = previous;
        }

        boolean hasPassed(int other) {
            for (Visit visit = this; visit != null; visit = visit.previous) {
                if (visit.node == other) {
                    return true;
                }
            }
            return false;
        }
    }

    private static final class Trail {
        final List<Visit> visits = new ArrayList<>();
        boolean hasLooped;

        /** The copy that a packet was sent from. It is nearly always the last. */
        Visit origin(ObservedPacket packet) {
            int index = visits.size() - 1;
            while (visits.get(index).node != packet.previousHop() || visits.get(index).hops != packet.hops() - 1) {
                index--;
            }
            return visits.get(index);
        }
    }

    private final Map<Long, Trail> inFlight = new HashMap<>();
    private final long[] returnsTo;
    private long followed;
    private long looped;

    LoopCounter(int nodes) {
        returnsTo = new long[nodes];
    }

    @Override
    public void generated(ObservedPacket packet) {
        if (packet.isMeasured()) {
            Trail trail = new Trail();
            trail.visits.add(new Visit(packet.node(), 0, null));
            inFlight.put(packet.id(), trail);
            followed++;
        }
    }

    @Override
    public void received(ObservedPacket packet) {
        Trail trail = inFlight.get(packet.id());
        if (trail == null) {
            return;
        }
        Visit origin = trail.origin(packet);
        if (origin.hasPassed(packet.node())) {
            returnsTo[packet.node()]++;
            looped += trail.hasLooped ? 0 : 1;
            trail.hasLooped = true;
        }
        trail.visits.add(new Visit(packet.node(), packet.hops(), origin));
    }

    @Override
    public void delivered(ObservedPacket packet) {
        inFlight.remove(packet.id());
    }

    @Override
    public void dropped(ObservedPacket packet, String reason) {
        inFlight.remove(packet.id());
    }

    @Override
    public Map<String, Number> figures() {
        return Map.of(
                "packets",
                looped,
                "share",
                (double) looped / (double) followed,
                "returns",
                Arrays.stream(returnsTo).sum());
    }

    @Override
    public Map<String, Long> figuresAt(int node) {
        return Map.of("returns", returnsTo[node]);
    }
}
