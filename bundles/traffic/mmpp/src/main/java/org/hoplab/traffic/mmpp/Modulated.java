package org.hoplab.traffic.mmpp;

import org.hoplab.api.RandomStream;
import org.hoplab.api.Time;
import org.hoplab.traffic.arrivalscore.Arrivals;

/** A Poisson process under a Markov chain of two states, which starts in its stationary distribution. */
final class Modulated implements Arrivals.Schedule {
    /** Packets a second, and the mean seconds until the other state. */
    record State(double rate, double meanSpell) {}

    private final State high;
    private final State low;
    private final RandomStream random;
    private boolean inBurst;

    Modulated(State high, State low, RandomStream random) {
        this.high = high;
        this.low = low;
        this.random = random;
        inBurst = random.chance(high.meanSpell() / (high.meanSpell() + low.meanSpell()));
    }

    /** A packet and a change of state race each other, until a packet wins. */
    @Override
    public long next(long sent, long last) {
        double seconds = 0;
        while (true) {
            State state = inBurst ? high : low;
            double events = state.rate() + 1 / state.meanSpell();
            seconds += random.exponential(1 / events);
            if (random.chance(state.rate() / events)) {
                return last + Time.ofSeconds(seconds);
            }
            inBurst = !inBurst;
        }
    }
}
