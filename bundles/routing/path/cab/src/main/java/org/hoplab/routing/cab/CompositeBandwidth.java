package org.hoplab.routing.cab;

import java.util.List;
import org.hoplab.routing.pathcore.Weights;

/**
 * The composite available bandwidth of definition 3. Each part is kept as its reciprocal, the seconds that a bit takes,
 * because those add up: for the whole path, then for its first links from one fewer than the window down to one. With a
 * window of four these are WB, HB, TB and FB.
 *
 * @param window how many links in a row interfere
 */
record CompositeBandwidth(int window) implements Weights {
    @Override
    public double[] none() {
        return new double[window];
    }

    /** Equation (7), whose first line needs the greater of the two times, not the lesser. */
    @Override
    public void extend(double[] times, double link) {
        double whole = times[0];
        double first = 1 / link;
        for (int i = 1; i < window; i++) {
            times[i - 1] = first + times[i];
        }
        times[window - 1] = first;
        times[0] = Math.max(times[0], whole);
    }

    @Override
    public double length(double[] times) {
        return times[0];
    }

    @Override
    public double tieBreak(double[] times) {
        double sum = 0;
        for (int i = 0; i < window; i++) {
            sum += times[i];
        }
        return sum;
    }

    /** Equation (3), in kbit/s. */
    @Override
    public double cost(double[] times) {
        return 1 / times[0] / 1000;
    }

    /** Equation (3) for the bandwidths of a path's links, in their unit. */
    double of(List<Double> links) {
        double[] times = none();
        for (int i = links.size() - 1; i >= 0; i--) {
            extend(times, links.get(i));
        }
        return 1 / times[0];
    }

    @Override
    public int bytes() {
        return 2 * window;
    }
}
