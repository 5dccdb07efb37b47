package org.hoplab.routing.discoverycore;

/**
 * Recognises a flooded request by its originator and id. It keeps a window of ids for each originator, not a time
 * limit, so a copy that a congested network delivers late is never taken for a new request.
 */
public final class SeenRequests {
    private static final class Window {
        int highest;

        /** Bit n is set if the id n below the highest was seen. */
        long seen;
    }

    private final NodeMap<Window> windows = new NodeMap<>();

    /** Returns whether the request is new. Ids count up from 1; one that is 64 behind its originator's latest is not. */
    public boolean add(int originator, int id) {
        Window window = windows.computeIfAbsent(originator, key -> new Window());
        if (id > window.highest) {
            window.seen = id - window.highest < Long.SIZE ? window.seen << (id - window.highest) : 0;
            window.highest = id;
        }
        int behind = window.highest - id;
        if (behind >= Long.SIZE || (window.seen >>> behind & 1) == 1) {
            return false;
        }
        window.seen |= 1L << behind;
        return true;
    }
}
