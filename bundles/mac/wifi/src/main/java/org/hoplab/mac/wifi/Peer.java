package org.hoplab.mac.wifi;

import java.util.List;
import org.hoplab.api.RandomStream;
import org.hoplab.api.link.LinkLayer;
import org.hoplab.api.rate.Rate;
import org.hoplab.api.rate.RateControl;
import org.hoplab.api.rate.RateLink;

/** A link that a station sends unicast frames over, with its rate control. */
final class Peer implements RateLink {
    private final int sender;
    private final LinkLayer nodes;
    private final Profile profile;
    private final double limit;
    private final List<Rate> rates;
    private final RateControl control;

    /** The ratio of signal to noise and interference at which the neighbour got the last frame. */
    private double snr;

    /** Makes a link that carries at most {@code limit} bits a second. */
    Peer(int sender, LinkLayer nodes, Profile profile, double limit) {
        this.sender = sender;
        this.nodes = nodes;
        this.profile = profile;
        this.limit = limit;
        rates = List.copyOf(useful(profile.offered(), limit));
        control = profile.controls().apply(this);
    }

    /** The rates up to the first that reaches a link's limit. A faster one would only lose more. */
    static List<Mode> useful(List<Mode> modes, double limit) {
        int count = 1;
        while (count < modes.size() && modes.get(count - 1).bitRate() < limit) {
            count++;
        }
        return modes.subList(0, count);
    }

    double limit() {
        return limit;
    }

    RateControl control() {
        return control;
    }

    Mode best() {
        return checked(control.best());
    }

    Mode choose(int failures) {
        return checked(control.choose(failures));
    }

    double snr() {
        return snr;
    }

    void received(double atSnr) {
        snr = atSnr;
    }

    private Mode checked(Rate rate) {
        if (rate instanceof Mode mode && rates.contains(mode)) {
            return mode;
        }
        throw new IllegalStateException(
                "rate/" + profile.controlName() + " chose " + rate + ", but its link has only " + rates);
    }

    @Override
    public List<Rate> rates() {
        return rates;
    }

    @Override
    public long now() {
        return nodes.now();
    }

    @Override
    public RandomStream random() {
        return nodes.random(sender);
    }

    @Override
    public long frameTime(Rate rate, int bytes) {
        Mode mode = checked(rate);
        return Profile.airtime(mode, bytes, limit) - (profile.aggregation() ? mode.preamble() : 0);
    }

    @Override
    public long attemptTime(Rate rate, int bytes, int failures) {
        return profile.attemptTime(checked(rate), bytes, limit, failures);
    }
}
