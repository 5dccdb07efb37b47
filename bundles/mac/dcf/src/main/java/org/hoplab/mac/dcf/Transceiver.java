package org.hoplab.mac.dcf;

import java.util.Arrays;
import org.hoplab.api.link.Channel;
import org.hoplab.mac.contentioncore.Backoff;

/**
 * A station's radio. It locks on to the first signal that it senses, even one too weak to decode; a later one is lost
 * however strong. If the later one spoils the first, the radio stays occupied until both have ended, as in ns-2.
 */
final class Transceiver {
    private static final int NOBODY = -1;

    private final Backoff backoff;

    /** Once signals have overlapped, those that may still be on the air here: each its end and its power's bits. */
    private long[] signals = new long[8];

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

    void transmit(long now, long end) {
        transmitsUntil = end;
        backoff.busy(now, now, end + Profile.DIFS);
        if (intactFrom != NOBODY) {
            spoil(now);
        }
    }

    /** A signal arrives. Returns whether the radio can go on to receive it, and should {@link #listenTo} its sender. */
    boolean sense(long now, long arrival, long end, double power, boolean decodable, double rate, Channel channel) {
        if (arrival < quietFrom) {
            return overlap(now, arrival, end, power, decodable, rate, channel);
        }
        count = 0;
        quietFrom = end;
        return lock(now, arrival, end, power, decodable, arrival < transmitsUntil, rate);
    }

    private boolean lock(
            long now, long arrival, long end, double power, boolean decodable, boolean spoilt, double rate) {
        if (intactFrom != NOBODY) {
            spoil(now);
        }
        boolean receives = decodable && !spoilt;
        lockedFrom = arrival;
        lockedUntil = spoilt ? Math.max(lockedUntil, end) : end;
        lockedPower = power;
        lockedRate = rate;
        backoff.busy(now, arrival, end + (receives ? Profile.DIFS : Profile.EIFS));
        return receives;
    }

    private boolean overlap(
            long now, long arrival, long end, double power, boolean decodable, double rate, Channel channel) {
        if (count == 0) {
            remember(lockedPower, quietFrom);
        }
        double strongest = 0;
        double total = 0;
        int kept = 0;
        for (int i = 0; i < count; i += 2) {
            if (signals[i] > arrival) {
                double other = Double.longBitsToDouble(signals[i + 1]);
                strongest = other > strongest ? other : strongest;
                total += other;
                signals[kept++] = signals[i];
                signals[kept++] = signals[i + 1];
            }
        }
        count = kept;
        remember(power, end);
        quietFrom = Math.max(quietFrom, end);
        // Signals are reported in the order they were sent, which within a microsecond or two is not that of arrival.
        if (arrival >= lockedUntil || arrival < lockedFrom) {
            boolean spoilt = arrival < transmitsUntil || !channel.survives(power, rate, strongest, total);
            return lock(now, arrival, end, power, decodable, spoilt, rate);
        }
        backoff.busy(now, arrival, end + Profile.EIFS);
        double others = total > lockedPower ? total - lockedPower + power : power;
        if (!channel.survives(lockedPower, lockedRate, power, others)) {
            spoil(now);
            if (end > lockedUntil) {
                lockedUntil = end;
                lockedPower = power;
            }
        }
        return false;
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

    private void spoil(long now) {
        intactFrom = NOBODY;
        backoff.extend(now, lockedUntil + Profile.EIFS);
    }

    private void remember(double power, long end) {
        if (count == signals.length) {
            signals = Arrays.copyOf(signals, 2 * count);
        }
        signals[count++] = end;
        signals[count++] = Double.doubleToRawLongBits(power);
    }
}
