package org.hoplab.mac.contentioncore;

import org.hoplab.api.RandomStream;
import org.hoplab.api.Scheduler;
import org.hoplab.api.Timer;

/**
 * A station's wait for the medium. It has no event for a slot, and none for freezing: the busy periods are booked as
 * they become known, and a timer that turns out to be early is set again.
 */
public final class Backoff {
    private static final long NOT_COMMITTED = -1;

    private final Scheduler clock;
    private final RandomStream random;
    private final long slot;
    private final long difs;
    private final long sensing;
    private final Runnable onAccess;
    private final Timer timer;

    /** From when slots count: the end of the last busy period or reservation, and its interframe space. */
    private long countsFrom;

    /** All busy time up to {@link #countsFrom}. */
    private long booked;

    /** The network allocation vector. */
    private long reservedUntil;

    private int slots;
    private boolean waiting;
    private long committedTo = NOT_COMMITTED;

    Backoff(Scheduler clock, RandomStream random, Timing timing, Runnable onAccess) {
        this.clock = clock;
        this.random = random;
        slot = timing.slot();
        difs = timing.difs();
        sensing = timing.sensing();
        this.onAccess = onAccess;
        timer = clock.timer(this::expire);
        countsFrom = clock.now();
    }

    /** The medium turns busy at {@code from}, and slots count again from {@code until}. */
    public void busy(long now, long from, long until) {
        long idle = from + sensing - countsFrom;
        if ((slots > 0 || waiting) && idle >= 0) {
            if (waiting && committedTo == NOT_COMMITTED && idle >= slots * slot) {
                committedTo = due();
            }
            slots -= (int) Math.min(slots, idle / slot);
        }
        extend(now, until);
    }

    /** A period that is busy already lasts longer. */
    public void extend(long now, long until) {
        booked += Math.max(0, until - Math.max(countsFrom, now));
        countsFrom = Math.max(countsFrom, until);
    }

    /** Another station's exchange goes on until then. */
    void reserve(long now, long until) {
        reservedUntil = Math.max(reservedUntil, until);
        extend(now, until + difs);
    }

    boolean isReservedAt(long time) {
        return time < reservedUntil;
    }

    /** For how long no slot could count: signals, reservations and the interframe spaces after them. */
    long busyTime() {
        return booked - Math.max(0, countsFrom - clock.now());
    }

    /** Draws the wait after an exchange. It runs down whether or not there is more to send. */
    void draw(int window) {
        slots = random.below(window + 1);
        countsFrom = Math.max(countsFrom, clock.now());
    }

    /** Asks for the medium. With no slots left, access is at once if the medium is idle, and after a new draw if not. */
    void request(int window) {
        if (!waiting) {
            if (slots == 0 && clock.now() < countsFrom) {
                draw(window);
            }
            await();
        }
    }

    /** Asks for the medium after the slots that were just drawn. */
    void await() {
        waiting = true;
        timer.start(Math.max(0, due() - clock.now()));
    }

    void cancel() {
        waiting = false;
        committedTo = NOT_COMMITTED;
        timer.cancel();
    }

    private long due() {
        return committedTo == NOT_COMMITTED ? countsFrom + slots * slot : committedTo;
    }

    private void expire() {
        if (due() > clock.now()) {
            await();
        } else {
            cancel();
            slots = 0;
            onAccess.run();
        }
    }
}
