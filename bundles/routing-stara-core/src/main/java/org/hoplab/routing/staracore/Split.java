package org.hoplab.routing.staracore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.hoplab.api.RandomStream;
import org.jspecify.annotations.Nullable;

/** How a node divides the packets for one destination, in one state, among the allowed neighbours. */
final class Split {
    private static final double TREND_KEPT = 0.5;

    private final int state;
    private final Options.Learning learning;
    private final StepSize stepSize;
    private final List<Choice> all = new ArrayList<>();
    private List<Choice> allowed = List.of();
    private double[] shares = new double[0];

    Split(int state, Options.Learning learning) {
        this.state = state;
        this.learning = learning;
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

    void add(Way way) {
        all.add(new Choice(way));
    }

    /**
     * Sets the allowed neighbours. A newcomer starts unused, and one whose link has lasted gets back what it had.
     *
     * @param closer those that share the packets if none of the allowed is in use
     */
    void allow(Predicate<Way> rule, Predicate<Way> closer) {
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
                    choice.delay = Double.NaN;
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
            allowed = List.copyOf(chosen);
            stepSize.forgetDirection();
            if (staying + returning > 0) {
                normalise();
            } else {
                spreadOver(closer);
            }
        }
    }

    /** Starts afresh, with equal probabilities for these of the allowed neighbours. */
    void spreadOver(Predicate<Way> used) {
        all.forEach(choice -> choice.probability = 0);
        allowed.forEach(choice -> choice.probability = used.test(choice.way) ? 1 : 0);
        stepSize.restart();
        normalise();
    }

    private void normalise() {
        double[] p = each(choice -> choice.probability);
        double sum = Arrays.stream(p).sum();
        Arrays.setAll(p, j -> p[j] / sum);
        set(p);
    }

    private void set(double[] p) {
        for (int j = 0; j < p.length; j++) {
            allowed.get(j).probability = p[j];
        }
        shares = Equations.explore(p, learning.exploration());
    }

    /** One step of (1) and (2), after a period of so many seconds. A sample is NaN where there is none. */
    void update(ToDoubleFunction<Choice> sample, double period) {
        for (Choice choice : allowed) {
            double delay = Equations.forget(choice.delay, sample.applyAsDouble(choice), learning.forgetting());
            choice.trend =
                    Double.isNaN(choice.delay) ? 0 : Equations.forget(choice.trend, delay - choice.delay, TREND_KEPT);
            choice.delay = delay;
        }
        if (allowed.size() < 2) {
            return;
        }
        double[] p = each(choice -> choice.probability);
        double imbalance = imbalance() / period;
        double horizon = stepSize.horizon(imbalance);
        double[] drift = Equations.drift(p, shares, each(choice -> choice.delay + horizon * choice.trend));
        double step = stepSize.next(drift, imbalance);
        if (step > 0) {
            set(Equations.update(p, drift, step));
        }
    }

    /** The mean of a delay over the packets. */
    double mean(ToDoubleFunction<Choice> delay) {
        return Equations.mean(shares, each(delay));
    }

    /** See {@link Equations#imbalance}. */
    double imbalance() {
        return Equations.imbalance(each(choice -> choice.probability), each(choice -> choice.delay));
    }

    private double[] each(ToDoubleFunction<Choice> figure) {
        double[] figures = new double[allowed.size()];
        for (int j = 0; j < figures.length; j++) {
            figures[j] = figure.applyAsDouble(allowed.get(j));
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

    /** The eligible way with the fewest hops, allowed or not; null if there is none. */
    @Nullable
    Choice nearest(Predicate<Choice> eligible) {
        return all.stream()
                .filter(choice -> choice.way.isOpen() && eligible.test(choice))
                .min(Comparator.comparingInt(choice -> choice.way.hops()))
                .orElse(null);
    }
}
