package org.hoplab.routing.discoverycore;

import java.util.ArrayDeque;
import java.util.Deque;
import org.hoplab.api.Scheduler;
import org.hoplab.api.Time;

/** Allows a number of messages in any one second. */
public final class RateLimit {
    private final Scheduler clock;
    private final int perSecond;
    private final Deque<Long> recent = new ArrayDeque<>();

    public RateLimit(Scheduler clock, int perSecond) {
        this.clock = clock;
        this.perSecond = perSecond;
    }

    /** Counts a message and returns 0 if one may go now; otherwise returns how long until one may. */
    public long acquire() {
        while (!recent.isEmpty() && recent.getFirst() + Time.SECOND <= clock.now()) {
            recent.removeFirst();
        }
        if (recent.size() >= perSecond) {
            return recent.getFirst() + Time.SECOND - clock.now();
        }
        recent.addLast(clock.now());
        return 0;
    }
}
