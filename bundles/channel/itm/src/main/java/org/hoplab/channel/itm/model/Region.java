package org.hoplab.channel.itm.model;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.pow;

/**
 * Where the paths lie.
 *
 * @param irregularity delta h: the interdecile range of the terrain's elevations
 * @param refractivity that of the air at the surface, in N-units
 */
public record Region(double irregularity, Ground ground, double refractivity, Climate climate) {
    /** (1.3): the earth's effective curvature. */
    double curvature() {
        return 157e-9 * (1 - 0.04665 * exp(refractivity / 179.3));
    }

    /** (3.9): the irregularity that a path of this length meets. */
    double irregularityOver(double distance) {
        return (1 - 0.8 * exp(-distance / 50e3)) * irregularity;
    }

    /** (3.10): the deviation of the terrain from a smooth surface. */
    double roughnessOver(double distance) {
        double met = irregularityOver(distance);
        return 0.78 * met * exp(-pow(met / 16, 0.25));
    }
}
