package org.hoplab.mac.wifi;

import static java.util.Objects.requireNonNull;

import org.hoplab.api.RandomStream;
import org.hoplab.api.link.LinkLayer;
import org.hoplab.api.link.RadioState;
import org.hoplab.mac.contentioncore.Backoff;
import org.jspecify.annotations.Nullable;

/**
 * A station's radio. If it is free, it locks on to a frame whose preamble it detects, and a later frame only interferes.
 * What happens to a frame is worked out when it is needed, from the signals that overlapped it, so that no receiver
 * costs an event.
 */
final class Radio {
    /** The logarithm of a probability that counts as none. */
    private static final double LOST = -40;

    private final int id;
    private final LinkLayer nodes;
    private final boolean isMetering;
    private final Backoff backoff;
    private final RandomStream random;
    private final Mode header;
    private final long difs;
    private final long eifs;
    private final Interference signals = new Interference();

    private long transmitsUntil;
    private long switchedOffAt = -1;
    private @Nullable Burst locked;
    private long lockedFrom;
    private long lockedUntil;
    private double lockedPower;
    private boolean hasHeader;

    Radio(int id, LinkLayer nodes, Profile profile, Backoff backoff) {
        this.id = id;
        this.nodes = nodes;
        this.backoff = backoff;
        isMetering = nodes.isMetering();
        random = nodes.random(id);
        header = profile.modes().lowest();
        difs = profile.timing().difs();
        eifs = profile.eifs();
    }

    /** Transmitting abandons a reception. */
    void transmit(long now, long end) {
        unlock();
        transmitsUntil = end;
        backoff.busy(now, now, end + difs);
        backoff.forgive(now);
        if (isMetering) {
            nodes.radioState(id, RadioState.TRANSMITTING, now, end);
        }
    }

    Interference signals() {
        return signals;
    }

    /** A signal has joined the others, and may have made the medium busy. */
    void sense(long now, long arrival, double busyPower) {
        if (signals.tidy(now, arrival) >= busyPower) {
            backoff.busy(now, arrival, signals.fallsBelow(busyPower, arrival) + difs);
        }
    }

    /** The time to detect a frame's preamble has passed. Returns whether the radio locks on to it. */
    boolean detect(Burst burst, int index, long now) {
        long arrival = burst.arrival(index);
        if (arrival < transmitsUntil
                || burst.start() <= switchedOffAt
                || isLockedAt(arrival, now)
                || arrival < lockedUntil) {
            return false;
        }
        double power = burst.reached().power(index);
        signals.want(arrival, arrival + burst.airtime(), power);
        signals.survey(arrival + Standard.DETECTION - 1, arrival + Standard.DETECTION);
        if (!burst.reception().detects(header, power, signals.strongest(), signals.total())) {
            signals.wantNone();
            return false;
        }
        locked = burst;
        lockedFrom = arrival;
        lockedUntil = arrival + burst.airtime();
        lockedPower = power;
        hasHeader = false;
        backoff.forgive(now);
        if (isMetering) {
            nodes.radioState(id, RadioState.RECEIVING, arrival + burst.mode().preamble(), lockedUntil);
        }
        return true;
    }

    /** A radio lets go of a frame whose header it could not decode. */
    private boolean isLockedAt(long time, long now) {
        Burst burst = locked;
        if (burst != null && !hasHeader && time >= lockedFrom + burst.mode().headerEnd()) {
            hasHeader = survives(header, Mode.TRAINING, burst.mode().headerEnd());
            if (!hasHeader) {
                abandon(now);
            }
        }
        return locked != null;
    }

    /** At a frame's end: whether the radio is still taking it in. If so, {@link #finish} must follow. */
    @SuppressWarnings("ReferenceEquality") // Each burst is one object.
    boolean isReceiving(Burst burst, long now) {
        return locked == burst && isLockedAt(lockedUntil, now);
    }

    /** How long the frame whose header has arrived by now goes on, or 0 if there is none. */
    long restOfFrame(long now) {
        return isLockedAt(now, now) && hasHeader ? Math.max(0, lockedUntil - now) : 0;
    }

    /** Draws whether a part of the locked frame survives. The times count from the frame's start. */
    boolean survives(Mode mode, long from, long until) {
        Reception reception = requireNonNull(locked).reception();
        long time = lockedFrom + from;
        long end = lockedFrom + until;
        // Most frames would survive even if all that overlaps them came at once, and exp(x) is at least 1 + x.
        signals.survey(time, end);
        double atWorst = reception.logSurvival(mode, lockedPower, signals.strongest(), signals.total(), end - time);
        if (atWorst == 0) {
            return true;
        }
        double draw = random.uniform();
        if (draw < 1 + atWorst) {
            return true;
        }
        double logSurvival = 0;
        while (time < end && logSurvival > LOST) {
            signals.survey(time, time + 1);
            long next = Math.min(signals.nextChange(), end);
            logSurvival += reception.logSurvival(mode, lockedPower, signals.strongest(), signals.total(), next - time);
            time = next;
        }
        return logSurvival > LOST && (draw < 1 + logSurvival || draw < StrictMath.exp(logSurvival));
    }

    /** The sum of the other signals as the locked frame ends. */
    double interference() {
        signals.survey(lockedUntil - 1, lockedUntil);
        return signals.total();
    }

    RandomStream random() {
        return random;
    }

    /** After a frame whose body was lost, the station leaves room for its acknowledgement. */
    void finish(long now, boolean decoded) {
        if (!decoded) {
            backoff.penalise(now, lockedUntil + eifs);
        }
        locked = null;
        signals.wantNone();
    }

    /** It misses the frames that are on their way too. */
    void switchOff(long now) {
        switchedOffAt = now;
        abandon(now);
    }

    /** Stops receiving, because a header was lost or one of the two nodes was switched off. */
    void abandon(long now) {
        if (locked != null && isMetering) {
            nodes.radioState(id, RadioState.IDLE, now, now);
        }
        unlock();
    }

    private void unlock() {
        locked = null;
        lockedUntil = 0;
        signals.wantNone();
    }
}
