package org.hoplab.mac.dcf;

import java.util.Arrays;
import org.hoplab.api.link.Channel;

/**
 * A station's radio. It locks on to the first signal that it senses, even one too weak to decode; a later one is lost
 * however strong. If the later one spoils the first, the radio stays occupied until both have ended, as in ns-2.
 */
final class Transceiver {
    private static final int NOBODY = -1;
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

    /** The sender of the locked signal, for as long as that can be decoded. */
    private int intactFrom = NOBODY;

    Transceiver(Backoff backoff) {
        this.backoff = backoff;
    }

    void transmit(long start, long end) {
        transmitsUntil = end;
        backoff.busy(start, end + Profile.DIFS);
        if (intactFrom != NOBODY) {
            spoil();
        }
    }

    /** A signal arrives. Returns whether the radio can go on to receive it, and should {@link #listenTo} its sender. */
    boolean sense(long arrival, long end, double power, boolean decodable, double rate, Channel channel) {
        if (arrival < quietFrom) {
            return overlap(arrival, end, power, decodable, rate, channel);
        }
        count = 0;
        quietFrom = end;
        return lock(arrival, end, power, decodable, arrival < transmitsUntil, rate);
    }

    private boolean lock(long arrival, long end, double power, boolean decodable, boolean spoilt, double rate) {
        if (intactFrom != NOBODY) {
            spoil();
        }
        boolean receives = decodable && !spoilt;
        lockedFrom = arrival;
        lockedUntil = spoilt ? Math.max(lockedUntil, end) : end;
        lockedPower = power;
        lockedRate = rate;
        backoff.busy(arrival, end + (receives ? Profile.DIFS : Profile.EIFS));
        return receives;
    }

    private boolean overlap(long arrival, long end, double power, boolean decodable, double rate, Channel channel) {
        if (count == 0) {
            remember(lockedPower, quietFrom);
        } else {
            forgetEnded(arrival);
        }
        quietFrom = Math.max(quietFrom, end);
        boolean receives = false;
        // Signals are reported in the order they were sent, which within a microsecond or two is not that of arrival.
        if (arrival >= lockedUntil || arrival < lockedFrom) {
            boolean spoilt = arrival < transmitsUntil || !channel.survives(power, rate, strongest(), total());
            receives = lock(arrival, end, power, decodable, spoilt, rate);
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
        return receives;
    }

    void listenTo(int sender) {
        intactFrom = sender;
    }

    /** At the end of a signal that it listened to: whether it was received. */
    boolean takeIfIntact(int sender) {
        if (intactFrom != sender) {
            return false;
        }
        intactFrom = NOBODY;
        return true;
    }

    void deafen() {
        intactFrom = NOBODY;
    }

    private void spoil() {
        intactFrom = NOBODY;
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
