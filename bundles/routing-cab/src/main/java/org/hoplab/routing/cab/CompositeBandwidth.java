package org.hoplab.routing.cab;

import java.util.Arrays;
import org.hoplab.routing.pathcore.Weight;
import org.jspecify.annotations.Nullable;

/**
 * The composite available bandwidth of definition 3, for a window of any number of links. Each part is kept as its
 * reciprocal, the seconds that a bit takes, because those add up.
 */
public final class CompositeBandwidth implements Weight {
    /** For the whole path, then for its first links from one fewer than the window down to one. */
    private final double[] times;

    private CompositeBandwidth(double[] times) {
        this.times = times;
    }

    /** The weight of a path over links of these bandwidths, of which any {@code window} in a row interfere. */
    public static CompositeBandwidth of(int window, double... links) {
        CompositeBandwidth weight = new CompositeBandwidth(new double[window]);
        for (int i = links.length - 1; i >= 0; i--) {
            weight = weight.after(links[i]);
        }
        return weight;
    }

    /** Equation (7), whose first line needs the greater of the two times, not the lesser. */
    @Override
    public CompositeBandwidth after(double link) {
        double[] extended = new double[times.length];
        for (int i = 0; i < times.length; i++) {
            extended[i] = 1 / link + (i + 1 < times.length ? times[i + 1] : 0);
        }
        extended[0] = Math.max(extended[0], times[0]);
        return new CompositeBandwidth(extended);
    }

    /** Definition 4, to seven digits, so that the order in which links were added up decides nothing. */
    @Override
    public boolean dominates(Weight other) {
        double[] others = ((CompositeBandwidth) other).times;
        for (int i = 0; i < times.length; i++) {
            if ((float) times[i] > (float) others[i]) {
                return false;
            }
        }
        return true;
    }

    /** The paper's omega, counted from 1: with a window of four WB, HB, TB and FB. */
    public double omega(int part) {
        return 1 / times[part - 1];
    }

    @Override
    public double length() {
        return times[0];
    }

    @Override
    public double tieBreak() {
        double sum = 0;
        for (double time : times) {
            sum += time;
        }
        return sum;
    }

    /** Equation (3), in kbit/s. */
    @Override
    public double cost() {
        return omega(1) / 1000;
    }

    @Override
    public int bytes() {
        return 2 * times.length;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CompositeBandwidth weight && Arrays.equals(times, weight.times);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(times);
    }
}
