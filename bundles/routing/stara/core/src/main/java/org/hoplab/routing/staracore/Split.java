package org.hoplab.routing.staracore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.hoplab.api.RandomStream;
import org.jspecify.annotations.Nullable;

/** How a node divides the packets for one destination, in one state, among the allowed neighbours. */
final class Split {
    private static final double TREND_KEPT = 0.5;

    private final int state;
    private final Options.Learning learning;
    private final Repairs repairs;
    private final StepSize stepSize;
    private final List<Choice> all = new ArrayList<>();
    private List<Choice> allowed = List.of();

    // Each of these is by the index of the allowed neighbour. Every period reads them all, and nothing of the choices.
    private Neighbour[] neighbours = {};

    /** The p of section III. */
    private double[] probabilities = {};

    /** The q of (4). */
    private double[] shares = {};

    /** The D_j of (1) in seconds, or NaN before the first sample. */
    private double[] delays = {};

    /** By how much each delay has lately grown in an update. */
    private double[] trends = {};

    Split(int state, Options options) {
        this.state = state;
        learning = options.learning();
        repairs = options.repairs();
        stepSize = new StepSize(learning);
    }

    int state() {
        return state;
    }

    List<Choice> allowed() {
        return allowed;
    }

    /** The q of the allowed neighbour with this index. */
    double share(int index) {
        return shares[index];
    }

    Neighbour neighbour(int index) {
        return neighbours[index];
    }

    /** The measured delay by the allowed neighbour with this index. */
    double delay(int index) {
        return delays[index];
    }

    void add(Way way) {
        all.add(new Choice(way));
    }

    /**
     * Sets the allowed neighbours. A newcomer starts unused, and one whose link has lasted gets back what it had.
     *
     * @param first those that share the packets if none of the allowed is in use
     */
    void allow(Predicate<Way> rule, Predicate<Way> first) {
        for (int j = 0; j < probabilities.length; j++) {
            allowed.get(j).probability = probabilities[j];
        }
        List<Choice> chosen = new ArrayList<>();
        double staying = 0;
        double returning = 0;
        for (Choice choice : all) {
            if (rule.test(choice.way)) {
                chosen.add(choice);
                if (allowed.contains(choice)) {
                    staying += choice.probability;
                } else {
                    returning += choice.probability;
                }
            } else if (!choice.way.neighbour().isUsable() && choice.probability > 0) {
                choice.probability = 0;
                stepSize.restart();
            }
        }
        if (!chosen.equals(allowed)) {
            for (Choice choice : chosen) {
                if (staying > 0 && allowed.contains(choice)) {
                    choice.probability *= Math.max(0, 1 - returning) / staying;
                }
            }
            replaceAllowed(chosen);
            stepSize.forgetDirection();
            if (staying + returning > 0) {
                normalise();
            } else {
                spreadOver(first);
            }
        }
    }

    private void replaceAllowed(List<Choice> chosen) {
        double[] oldDelays = delays;
        double[] oldTrends = trends;
        neighbours = new Neighbour[chosen.size()];
        probabilities = new double[neighbours.length];
        shares = new double[neighbours.length];
        delays = new double[neighbours.length];
        trends = new double[neighbours.length];
        for (int j = 0; j < neighbours.length; j++) {
            int before = allowed.indexOf(chosen.get(j));
            neighbours[j] = chosen.get(j).way.neighbour();
            delays[j] = before < 0 ? Double.NaN : oldDelays[before];
            trends[j] = before < 0 ? 0 : oldTrends[before];
        }
        allowed = List.copyOf(chosen);
    }

    /** Starts afresh, with equal probabilities for these of the allowed neighbours. */
    void spreadOver(Predicate<Way> used) {
        all.forEach(choice -> choice.probability = 0);
        allowed.forEach(choice -> choice.probability = used.test(choice.way) ? 1 : 0);
        stepSize.restart();
        normalise();
    }

    private void normalise() {
        double[] p = each(j -> allowed.get(j).probability);
        double sum = Arrays.stream(p).sum();
        Arrays.setAll(p, j -> p[j] / sum);
        set(p);
    }

    private void set(double[] p) {
        System.arraycopy(p, 0, probabilities, 0, p.length);
        System.arraycopy(Equations.explore(p, learning.exploration()), 0, shares, 0, p.length);
    }

    /** One step of (1) and (2), after a period of so many seconds. A sample is NaN where there is none. */
    void update(IntToDoubleFunction sample, double period) {
        // As printed, the gauge has applied (1) to each acknowledgement, and (6) needs no forgetting.
        double forgetting = repairs.smoothByPeriod() ? learning.forgetting() : 0;
        for (int j = 0; j < delays.length; j++) {
            double delay = Equations.forget(delays[j], sample.applyAsDouble(j), forgetting);
            trends[j] = Double.isNaN(delays[j]) ? 0 : Equations.forget(trends[j], delay - delays[j], TREND_KEPT);
            delays[j] = delay;
        }
        if (delays.length < 2) {
            return;
        }
        double imbalance = imbalance() / period;
        double horizon = repairs.followTrend() ? stepSize.horizon(imbalance) : 0;
        double[] foreseen = new double[delays.length];
        for (int j = 0; j < delays.length; j++) {
            foreseen[j] = delays[j] + horizon * trends[j];
        }
        // Weighted by q, as in (3), exploring a very slow neighbour raises D, and the used ones settle at unequal
        // delays.
        double mean = Equations.mean(repairs.meanByP() ? probabilities : shares, foreseen);
        double[] drift = Equations.drift(probabilities, shares, mean, foreseen);
        double step = stepSize.next(drift, imbalance);
        if (step > 0) {
            set(Equations.update(probabilities, drift, step));
        }
    }

    /** The mean over the packets of a delay, which is asked for by the index of the allowed neighbour. */
    double mean(IntToDoubleFunction delay) {
        return Equations.mean(shares, each(delay));
    }

    /** See {@link Equations#imbalance}. */
    double imbalance() {
        return Equations.imbalance(probabilities, delays);
    }

    private double[] each(IntToDoubleFunction figure) {
        double[] figures = new double[shares.length];
        for (int j = 0; j < figures.length; j++) {
            figures[j] = figure.applyAsDouble(j);
        }
        return figures;
    }

    /** Draws by q among the allowed neighbours that are eligible; null if none is. */
    @Nullable
    Choice draw(RandomStream random, Predicate<Choice> eligible) {
        double total = 0;
        for (int j = 0; j < shares.length; j++) {
            total += eligible.test(allowed.get(j)) ? shares[j] : 0;
        }
        double left = random.uniform() * total;
        Choice drawn = null;
        for (int j = 0; j < shares.length && left >= 0; j++) {
            if (shares[j] > 0 && eligible.test(allowed.get(j))) {
                drawn = allowed.get(j);
                left -= shares[j];
            }
        }
        return drawn;
    }

    /** The eligible way that is shortest, allowed or not; null if there is none. */
    @Nullable
    Choice nearest(Predicate<Choice> eligible) {
        return all.stream()
                .filter(choice -> choice.way.isOpen() && eligible.test(choice))
                .min(Comparator.comparingInt(choice -> choice.way.length()))
                .orElse(null);
    }
}
