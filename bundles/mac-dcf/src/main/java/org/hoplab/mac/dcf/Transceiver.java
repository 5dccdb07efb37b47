package org.hoplab.mac.dcf;

import java.util.Arrays;
import org.hoplab.api.link.Channel;
import org.jspecify.annotations.Nullable;

/**
 * A station's radio. It locks on to the first signal that it senses, even one too weak to decode; a later one is lost
 * however strong. If the later one spoils the first, the radio stays occupied until both have ended, as in ns-2.
 */
final class Transceiver {
    private static final double[] NO_POWERS = {};
    private static final long[] NO_ENDS = {};

    private final Backoff backoff;

    /** The signals that may still be on the air here, once one has overlapped another. Most never do. */
    private double[] powers = NO_POWERS;

    private long[] ends = NO_ENDS;
    private int count;
    private long quietFrom;

    private long transmitsUntil;
    private long lockedFrom;
    private long lockedUntil;
    private double lockedPower;
    private double lockedRate;

    /** The locked signal, for as long as it can be decoded. */
    private @Nullable Signal intact;

    Transceiver(Backoff backoff) {
        this.backoff = backoff;
    }

    void transmit(long start, long end) {
        transmitsUntil = end;
        backoff.busy(start, end + Profile.DIFS);
        if (intact != null) {
            spoil();
        }
    }

    /** A signal arrives; it is null if it is too weak to decode. */
    void sense(@Nullable Signal signal, long arrival, long end, double power, double rate, Channel channel) {
        if (arrival >= quietFrom) {
            count = 0;
            quietFrom = end;
            lock(signal, arrival < transmitsUntil, arrival, end, power, rate);
        } else {
            overlap(signal, arrival, end, power, rate, channel);
        }
    }

    private void lock(@Nullable Signal signal, boolean spoilt, long arrival, long end, double power, double rate) {
        if (intact != null) {
            spoil();
        }
        if (!spoilt && signal != null) {
            intact = signal;
        }
        lockedFrom = arrival;
        lockedUntil = spoilt ? Math.max(lockedUntil, end) : end;
        lockedPower = power;
        lockedRate = rate;
        backoff.busy(arrival, end + (intact == null ? Profile.EIFS : Profile.DIFS));
    }

    private void overlap(@Nullable Signal signal, long arrival, long end, double power, double rate, Channel channel) {
        if (count == 0) {
            remember(lockedPower, quietFrom);
        } else {
            forgetEnded(arrival);
        }
        quietFrom = Math.max(quietFrom, end);
        // Signals are reported in the order they were sent, which within a microsecond or two is not that of arrival.
        if (arrival >= lockedUntil || arrival < lockedFrom) {
            lock(
                    signal,
                    arrival < transmitsUntil || !channel.survives(power, rate, strongest(), total()),
                    arrival,
                    end,
                    power,
                    rate);
        } else {
            backoff.busy(arrival, end + Profile.EIFS);
            double others = Math.max(power, total() - lockedPower + power);
            if (!channel.survives(lockedPower, lockedRate, power, others)) {
                spoil();
                if (end > lockedUntil) {
                    lockedUntil = end;
                    lockedPower = power;
                }
            }
        }
        remember(power, end);
    }

    /** At a signal's end: whether it was received. */
    @SuppressWarnings("ReferenceEquality") // A retransmission is an equal signal, but another one.
    boolean takeIfIntact(Signal signal) {
        if (intact != signal) {
            return false;
        }
        intact = null;
        return true;
    }

    void deafen() {
        intact = null;
    }

    private void spoil() {
        intact = null;
        backoff.extend(lockedUntil + Profile.EIFS);
    }

    private void forgetEnded(long time) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (ends[i] > time) {
                powers[kept] = powers[i];
                ends[kept++] = ends[i];
            }
        }
        count = kept;
    }

    private void remember(double power, long end) {
        if (count == powers.length) {
            powers = Arrays.copyOf(powers, 2 * count + 4);
            ends = Arrays.copyOf(ends, 2 * count + 4);
        }
        powers[count] = power;
        ends[count++] = end;
    }

    private double strongest() {
        double strongest = 0;
        for (int i = 0; i < count; i++) {
            strongest = Math.max(strongest, powers[i]);
        }
        return strongest;
    }

    private double total() {
        double total = 0;
        for (int i = 0; i < count; i++) {
            total += powers[i];
        }
        return total;
    }
}
