package org.hoplab.rate.minstrel;

import org.hoplab.api.Time;
import org.hoplab.api.rate.Rate;
import org.hoplab.api.rate.RateLink;

/** What Minstrel has learnt of one rate on one link. */
final class Score {
    private static final int REFERENCE_BYTES = 1200;
    private static final long STAGE_TIME = 6 * Time.MILLISECOND;
    private static final int MOST_ATTEMPTS = 10;
    private static final double HOPELESS = 0.1;
    private static final double SURE = 0.95;

    /** A rate that is hopeless or sure has little to teach, so it gets few attempts and few samples. */
    private static final int FEW_ATTEMPTS = 2;

    private static final int FEW_SAMPLES = 4;
    private static final int STALE_AFTER_INTERVALS = 20;

    final Rate rate;
    private final long frameTime;
    private final int attemptsThatFit;

    private int sent;
    private int acknowledged;
    private boolean hasSucceeded;
    private double probability;
    private boolean isSettled;
    private int samples;
    private int idleIntervals;

    Score(Rate rate, RateLink link) {
        this.rate = rate;
        frameTime = link.frameTime(rate, REFERENCE_BYTES);
        int fitting = 0;
        long time = link.attemptTime(rate, REFERENCE_BYTES, 0);
        while (fitting < MOST_ATTEMPTS && time <= STAGE_TIME) {
            time += link.attemptTime(rate, REFERENCE_BYTES, ++fitting);
        }
        attemptsThatFit = Math.max(1, fitting);
    }

    void count(int frames, int successes) {
        sent += frames;
        acknowledged += successes;
    }

    /** Takes the interval's counts into the moving average, which starts with the first success. */
    void endInterval(double memory) {
        if (sent > 0) {
            double share = (double) acknowledged / sent;
            probability = hasSucceeded ? memory * probability + (1 - memory) * share : share;
            hasSucceeded |= acknowledged > 0;
        }
        idleIntervals = sent > 0 ? 0 : idleIntervals + 1;
        isSettled = probability < HOPELESS || probability > SURE;
        sent = 0;
        acknowledged = 0;
        samples = 0;
    }

    double throughput() {
        return probability / (double) frameTime;
    }

    /** Sure rates rank by their throughput, above all others, which rank by their probability. */
    double reliability() {
        return probability >= SURE ? 1 + throughput() : probability;
    }

    /** The length of a stage of the retry chain at this rate. */
    int attempts() {
        return isSettled ? Math.min(attemptsThatFit, FEW_ATTEMPTS) : attemptsThatFit;
    }

    /** Whether a sample of it should wait until the best rate has failed. */
    boolean yieldsTo(Score best) {
        return frameTime >= best.frameTime && idleIntervals < STALE_AFTER_INTERVALS;
    }

    /** Whether a sample of it may go first in this interval, which is then counted. */
    boolean takeSample() {
        return !isSettled || samples++ < FEW_SAMPLES;
    }
}
