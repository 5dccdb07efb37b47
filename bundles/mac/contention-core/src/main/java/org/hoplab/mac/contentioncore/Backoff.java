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
    private final Timing.Access access;
    private final int credit;
    private final Runnable onAccess;
    private final Timer timer;

    /** From when slots count: the end of the last busy period or reservation, and its interframe space. */
    private long countsFrom;

    /** The same without a penalty. */
    private long countsFromIfForgiven;

    /** The earliest access for a packet that drew no backoff. */
    private long notBefore;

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
        access = timing.access();
        credit = access == Timing.Access.EDCA ? 1 : 0;
        this.onAccess = onAccess;
        timer = clock.timer(this::expire);
        countsFrom = clock.now();
        countsFromIfForgiven = countsFrom;
    }

    /** The medium turns busy at {@code from}, and slots count again from {@code until}. */
    public void busy(long now, long from, long until) {
        long idle = from + sensing - countsFrom;
        if ((slots > 0 || waiting) && idle >= 0) {
            if (waiting && committedTo == NOT_COMMITTED && due() <= from + sensing) {
                committedTo = due();
            }
            // Most waits have run out by now, which spares the division.
            slots = idle >= slots * slot ? 0 : slots - (int) (idle / slot) - credit;
        }
        extend(now, until);
    }

    /** A period that is busy already lasts longer. */
    public void extend(long now, long until) {
        countsFromIfForgiven = Math.max(countsFromIfForgiven, until);
        penalise(now, until);
    }

    /** The same for a wait that {@link #forgive} can cut short. */
    public void penalise(long now, long until) {
        if (until > countsFrom) {
            booked += Math.max(0, until - Math.max(countsFrom, now));
            countsFrom = until;
        }
    }

    /** Lifts the penalty, as the next frame does that is received or sent. */
    public void forgive(long now) {
        long earlier = Math.max(countsFromIfForgiven, now);
        if (countsFrom > earlier) {
            booked -= countsFrom - earlier;
            countsFrom = earlier;
            if (waiting) {
                await();
            }
        }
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

    /** Asks for the medium. With no slots left, a backoff is drawn only if the medium is busy. */
    void request(int window) {
        if (!waiting) {
            long now = clock.now();
            if (slots == 0 && isBusy(now)) {
                draw(window);
            } else if (access == Timing.Access.DCF) {
                notBefore = now + difs;
            } else if (access == Timing.Access.EDCA && now > countsFrom) {
                notBefore = now + slot - (now - countsFrom) % slot;
            }
            await();
        }
    }

    /** A frame is handed up one propagation delay before its end, which must not make the medium busy for its packet. */
    private boolean isBusy(long now) {
        return access == Timing.Access.NS2 ? now < countsFrom : now + sensing < countsFromIfForgiven - difs;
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
        return committedTo == NOT_COMMITTED ? Math.max(countsFrom + slots * slot, notBefore) : committedTo;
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
