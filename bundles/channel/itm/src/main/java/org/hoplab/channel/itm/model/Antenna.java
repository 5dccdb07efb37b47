package org.hoplab.channel.itm.model;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.min;
import static java.lang.StrictMath.sin;

/** An antenna, with its height above the ground. */
public record Antenna(double height, Siting siting) {
    /** (3.1), (3.2) */
    double effectiveHeight(double irregularity) {
        return switch (siting) {
            case RANDOM -> height;
            case CAREFUL -> height + sitingGain(5, irregularity);
            case VERY_CAREFUL -> height + sitingGain(10, irregularity);
        };
    }

    /** The second term of (3.2). Flat terrain has no high ground. */
    private double sitingGain(double greatest, double irregularity) {
        double gain = (greatest - 1) * sin(PI / 2 * min(height / 5, 1)) + 1;
        return irregularity > 0 ? gain * exp(-2 * height / irregularity) : 0;
    }
}
