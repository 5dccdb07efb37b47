package org.hoplab.channel.itm.model;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.max;
import static java.lang.StrictMath.sqrt;

/** One end of a path, with its median horizon (section 3.1). */
record Terminal(double height, double effectiveHeight, double smoothHorizon, double horizon, double horizonAngle) {
    static Terminal of(Antenna antenna, Region region) {
        double irregularity = region.irregularity();
        double height = antenna.effectiveHeight(irregularity);
        double smooth = smoothHorizon(height, region.curvature());
        double horizon = horizon(height, smooth, irregularity);
        return new Terminal(
                antenna.height(), height, smooth, horizon, horizonAngle(height, smooth, horizon, irregularity));
    }

    /** (3.5) */
    private static double smoothHorizon(double height, double curvature) {
        return sqrt(2 * height / curvature);
    }

    /** (3.3) */
    private static double horizon(double height, double smoothHorizon, double irregularity) {
        return smoothHorizon * exp(-0.07 * sqrt(irregularity / max(height, 5)));
    }

    /** (3.4) */
    private static double horizonAngle(double height, double smoothHorizon, double horizon, double irregularity) {
        return (0.65 * irregularity * (smoothHorizon / horizon - 1) - 2 * height) / smoothHorizon;
    }
}
