package org.hoplab.routing.aodv;

import java.util.Arrays;

/**
 * A route table entry. Routes stay free of loops because along each the sequence number never falls, and where it is
 * equal the hop count falls. So an entry is never forgotten, and one that others may rely on gets a higher number when
 * it breaks or expires: only fresher news can then replace it.
 */
final class Entry {
    private static final int[] NOBODY = {};

    final int destination;

    /** The neighbours that rely on this route, in rising order. Most routes have none. */
    private int[] precursors = NOBODY;

    private int sequence;

    /** Whether the sequence number came from the destination, and not from counting up here. */
    private boolean confirmed;

    private boolean isLent;
    private int hops;
    private int nextHop;
    private long validUntil = Long.MIN_VALUE;

    Entry(int destination) {
        this.destination = destination;
    }

    void addPrecursor(int neighbour) {
        if (Arrays.binarySearch(precursors, neighbour) < 0) {
            precursors = Arrays.copyOf(precursors, precursors.length + 1);
            precursors[precursors.length - 1] = neighbour;
            Arrays.sort(precursors);
        }
    }

    boolean hasPrecursors() {
        return precursors.length > 0;
    }

    /** Returns them, and forgets them. */
    int[] takePrecursors() {
        int[] taken = precursors;
        precursors = NOBODY;
        return taken;
    }

    boolean isValid(long now) {
        return now < validUntil;
    }

    /** Whether it is fit to be passed on in a reply. */
    boolean isConfirmed(long now) {
        return confirmed && isValid(now);
    }

    int sequence(long now) {
        return confirmed && !isValid(now) ? sequence + 1 : sequence;
    }

    /** The last known distance, or 0. */
    int hops() {
        return hops;
    }

    int nextHop() {
        return nextHop;
    }

    long lifetime(long now) {
        return validUntil - now;
    }

    /** Section 6.2: takes a route that is fresher, or as fresh and shorter. Returns whether it did. */
    boolean offer(int offeredSequence, int offeredHops, int neighbour, long lifetime, long now) {
        settle(now);
        if (offeredSequence < sequence) {
            return false;
        }
        boolean better = offeredSequence > sequence || !isValid(now) || offeredHops < hops;
        sequence = offeredSequence;
        confirmed = true;
        if (better) {
            hops = offeredHops;
            nextHop = neighbour;
        }
        if (nextHop == neighbour) {
            validUntil = Math.max(validUntil, now + lifetime);
        }
        return better;
    }

    /** The destination itself was heard, which tells nothing of its sequence number. */
    void heardDirectly(long lifetime, long now) {
        settle(now);
        hops = 1;
        nextHop = destination;
        validUntil = Math.max(validUntil, now + lifetime);
    }

    /** See {@link DirectRoutes}. Nothing else may be asked of an entry while it is lent. */
    long lendExpiry() {
        isLent = true;
        return validUntil;
    }

    void takeBackExpiry(long time) {
        isLent = false;
        validUntil = time;
    }

    boolean isLent() {
        return isLent;
    }

    void keepAlive(long lifetime, long now) {
        if (isValid(now)) {
            validUntil = Math.max(validUntil, now + lifetime);
        }
    }

    /** Section 6.11, with the sequence number of the error that told of the break, or 0. */
    void invalidate(int reportedSequence, long now) {
        validUntil = Long.MIN_VALUE;
        settle(now);
        sequence = Math.max(sequence, reportedSequence);
    }

    private void settle(long now) {
        sequence = sequence(now);
        confirmed = isConfirmed(now);
    }
}
