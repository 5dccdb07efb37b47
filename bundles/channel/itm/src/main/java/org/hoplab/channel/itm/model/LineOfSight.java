package org.hoplab.channel.itm.model;

import static java.lang.StrictMath.log;
import static java.lang.StrictMath.max;
import static java.lang.StrictMath.min;

/** Fits the attenuation within the horizon so that it ends on the diffraction line (section 4.2). */
record LineOfSight(Path path, Line diffraction) {
    /** The first case of (4.1), with (4.42) put in. */
    record Curve(double end, double atEnd, double slope, double logSlope) {
        double at(double distance) {
            return atEnd + slope * (distance - end) + logSlope * log(distance / end);
        }
    }

    Curve curve() {
        return diffraction.intercept() >= 0 ? forLowAntennas() : forHighAntennas();
    }

    /** (4.28), (4.29) */
    private Curve forLowAntennas() {
        double near = min(path.horizons() / 2, twoRayDistance());
        double middle = 0.75 * near + path.horizons() / 4;
        return curveFrom(near, logSlope(near, middle));
    }

    /** (4.38), (4.39) */
    private Curve forHighAntennas() {
        double near = twoRayDistance();
        double middle = max(-diffraction.intercept() / diffraction.slope(), path.horizons() / 4);
        double logSlope = near < middle ? logSlope(near, middle) : 0;
        return logSlope > 0 ? curveFrom(near, logSlope) : straightFrom(middle);
    }

    /** (4.38): where the reflected ray lags by a sixth of a cycle. */
    private double twoRayDistance() {
        return 1.908 * path.waveNumber() * path.effectiveHeightProduct();
    }

    /** (4.32) */
    private double logSlope(double near, double middle) {
        double toMiddle = middle - near;
        double toEnd = end() - near;
        double atNear = attenuation(near);
        double bulge = toEnd * (attenuation(middle) - atNear) - toMiddle * (atEnd() - atNear);
        return max(0, bulge / (toEnd * log(middle / near) - toMiddle * log(end() / near)));
    }

    /** (4.33) to (4.36) */
    private Curve curveFrom(double near, double logSlope) {
        double rise = atEnd() - attenuation(near);
        double slope = (rise - logSlope * log(end() / near)) / (end() - near);
        if (slope >= 0) {
            return curveWith(slope, logSlope);
        }
        double logSlopeAlone = rise / log(end() / near);
        return logSlopeAlone >= 0 ? curveWith(0, logSlopeAlone) : extendedDiffraction();
    }

    /** (4.40), (4.41) */
    private Curve straightFrom(double middle) {
        double slope = (atEnd() - attenuation(middle)) / (end() - middle);
        return slope > 0 ? curveWith(slope, 0) : extendedDiffraction();
    }

    /** (4.37) */
    private Curve extendedDiffraction() {
        return curveWith(diffraction.slope(), 0);
    }

    private Curve curveWith(double slope, double logSlope) {
        return new Curve(end(), atEnd(), slope, logSlope);
    }

    /** (4.26) */
    private double end() {
        return path.smoothHorizons();
    }

    /** (4.27) */
    private double atEnd() {
        return diffraction.at(end());
    }

    /** (4.44), (4.45) */
    private double attenuation(double distance) {
        double weight = twoRayWeight();
        return (1 - weight) * diffraction.at(distance) + weight * new TwoRay(path).attenuation(distance);
    }

    /** (4.43) */
    private double twoRayWeight() {
        return 1 / (1 + 47.7 * path.waveNumber() * path.region().irregularity() / max(10e3, end()));
    }
}
