package org.hoplab.rate.minstrel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hoplab.api.rate.Attempt;
import org.hoplab.api.rate.Rate;
import org.hoplab.api.rate.RateControl;
import org.hoplab.api.rate.RateLink;

/**
 * Minstrel on one link. A frame goes down a chain of four rates: the best, the second best, the most reliable and the
 * lowest. Now and then a sample of another rate takes the place of the second best.
 */
final class Minstrel implements RateControl {
    private final RateLink link;
    private final long interval;
    private final double memory;
    private final double sampling;
    private final List<Score> scores;
    private final List<Score> shuffled;
    private final Score[] chain;

    private Score best;
    private Score second;
    private Score reliable;
    private long nextRanking;
    private int nextSample;

    /** Grows with the frames that are sent, and pays for a sample when it reaches 1. */
    private double credit;

    private boolean isSampleDeferred;

    Minstrel(RateLink link, long interval, double memory, double sampling) {
        this.link = link;
        this.interval = interval;
        this.memory = memory;
        this.sampling = sampling;
        scores = link.rates().stream().map(rate -> new Score(rate, link)).toList();
        shuffled = new ArrayList<>(scores);
        best = scores.get(0);
        second = best;
        reliable = best;
        chain = new Score[] {best, best, best, best};
        nextRanking = link.now() + interval;
    }

    @Override
    public Rate best() {
        return best.rate;
    }

    @Override
    public Rate choose(int failures) {
        if (failures == 0) {
            planFrame();
        } else if (isSampleDeferred && failures == chain[0].attempts()) {
            credit--;
        }
        return chain[Math.min(stageAfter(failures), chain.length - 1)].rate;
    }

    @Override
    public boolean mayRetry(int failures, boolean withinLimit) {
        return stageAfter(failures) < chain.length;
    }

    @Override
    public void attempted(Attempt attempt) {
        scores.get(link.rates().indexOf(attempt.rate())).count(attempt.frames(), attempt.acknowledged());
        // An aggregate earns one sample at most, so that samples never follow each other.
        credit = Math.min(credit + sampling * (attempt.frames() - 1), 1 + sampling);
    }

    private int stageAfter(int failures) {
        int left = failures;
        int stage = 0;
        while (stage < chain.length && left >= chain[stage].attempts()) {
            left -= chain[stage++].attempts();
        }
        return stage;
    }

    private void planFrame() {
        if (link.now() >= nextRanking) {
            rank();
        }
        chain[0] = best;
        chain[1] = second;
        chain[2] = reliable;
        isSampleDeferred = false;
        credit += sampling;
        if (credit >= 1) {
            planSample(nextSample());
        }
    }

    /** A sample is paid for only if it is sent, so the next frame tries the next rate otherwise. */
    private void planSample(Score sample) {
        if (sample.yieldsTo(best)) {
            chain[1] = sample.equals(best) ? second : sample;
            isSampleDeferred = true;
        } else if (sample.takeSample()) {
            chain[0] = sample;
            chain[1] = best;
            credit--;
        }
    }

    private Score nextSample() {
        if (nextSample == 0) {
            for (int i = shuffled.size() - 1; i > 0; i--) {
                Collections.swap(shuffled, i, link.random().below(i + 1));
            }
        }
        Score sample = shuffled.get(nextSample);
        nextSample = (nextSample + 1) % shuffled.size();
        return sample;
    }

    private void rank() {
        nextRanking = link.now() + interval;
        scores.forEach(score -> score.endInterval(memory));
        best = highest(Score::throughput);
        second = highest(score -> score.equals(best) ? 0 : score.throughput());
        reliable = highest(Score::reliability);
    }

    /** Of equals, the slowest. */
    private Score highest(ToDoubleFunction<Score> merit) {
        Score highest = scores.get(0);
        for (Score score : scores) {
            highest = merit.applyAsDouble(score) > merit.applyAsDouble(highest) ? score : highest;
        }
        return highest;
    }
}
