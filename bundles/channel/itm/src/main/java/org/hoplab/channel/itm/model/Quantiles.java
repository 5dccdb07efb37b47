package org.hoplab.channel.itm.model;

import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sqrt;

/** The fractions of time, locations and situations in which the loss is not exceeded, each between 0 and 1. */
public record Quantiles(VariabilityMode mode, double time, double location, double situation) {
    double timeDeviate() {
        return mode.usesTimeQuantile() ? deviate(time) : situationDeviate();
    }

    double locationDeviate() {
        return switch (mode) {
            case SINGLE_MESSAGE, ACCIDENTAL -> situationDeviate();
            case MOBILE -> timeDeviate();
            case BROADCAST -> deviate(location);
        };
    }

    double situationDeviate() {
        return deviate(situation);
    }

    /** z(q) of section 5: what a standard normal variable exceeds with this probability. */
    private static double deviate(double fraction) {
        return fraction > 0.5 ? -upperTailDeviate(1 - fraction) : upperTailDeviate(fraction);
    }

    /** The rational approximation that NTIA uses, good to 0.0005. */
    private static double upperTailDeviate(double fraction) {
        double t = sqrt(-2 * log(fraction));
        return t - (2.515516 + t * (0.802853 + t * 0.010328)) / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308)));
    }
}
