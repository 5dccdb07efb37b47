package org.hoplab.channel.itm.model;

import static java.lang.StrictMath.cbrt;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log10;
import static java.lang.StrictMath.max;
import static java.lang.StrictMath.pow;

import org.hoplab.channel.itm.model.OutsideModelException.Input;

/** Vogler's diffraction over three arcs: from each antenna to its horizon, and between the horizons (4.1.1). */
record RoundedEarth(Path path) {
    /** An arc's x and |K|. */
    private record Arc(double normalisedLength, double admittance) {}

    /** (4.19), (4.20), (6.7) */
    double attenuation(double distance) {
        Arc first = toHorizon(path.first());
        Arc second = toHorizon(path.second());
        double length =
                betweenHorizons(distance).normalisedLength() + first.normalisedLength() + second.normalisedLength();
        return distanceTerm(length) - heightGain(first) - heightGain(second) - 20;
    }

    /** (4.15) */
    private Arc toHorizon(Terminal terminal) {
        return arc(2 * terminal.effectiveHeight() / (terminal.horizon() * terminal.horizon()), terminal.horizon());
    }

    /** (4.15) */
    private Arc betweenHorizons(double distance) {
        double length = distance - path.horizons();
        return arc(path.angularDistance(distance) / length, length);
    }

    /** (4.16) to (4.18) */
    private Arc arc(double curvature, double length) {
        double alpha = cbrt(path.waveNumber() / curvature);
        double admittance = 1 / (alpha * path.impedance().magnitude());
        return new Arc(151.03 * modeFactor(admittance) * alpha * curvature * length, admittance);
    }

    /** (6.2). It must be positive, since (6.3) and (6.4) are defined only for positive x. */
    private static double modeFactor(double admittance) {
        double factor = 1.607 - admittance;
        if (factor <= 0) {
            throw new OutsideModelException(
                    Input.CONDUCTIVITY,
                    "ITM's diffraction formula does not hold for this ground at this frequency, terrain and polarisation");
        }
        return factor;
    }

    /** (6.3) */
    private static double distanceTerm(double x) {
        return 0.05751 * x - 10 * log10(x);
    }

    /** (6.4) */
    private static double heightGain(Arc arc) {
        double x = arc.normalisedLength();
        if (x <= 200) {
            return lowHeightGain(x, arc.admittance());
        }
        double weight = x < 2000 ? 0.0134 * x * exp(-x / 200) : 0;
        return distanceTerm(x) + weight * (linearHeightGain(x) - distanceTerm(x));
    }

    /** (6.5) */
    private static double linearHeightGain(double x) {
        return 40 * log10(max(x, 1)) - 117;
    }

    /** (6.6) */
    private static double lowHeightGain(double x, double admittance) {
        return admittance < 1e-5 || x * pow(-log10(admittance), 3) > 450
                ? linearHeightGain(x)
                : 2.5e-5 * x * x / admittance + 20 * log10(admittance) - 15;
    }
}
