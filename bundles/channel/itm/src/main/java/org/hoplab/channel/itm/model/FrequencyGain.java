package org.hoplab.channel.itm.model;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log10;
import static java.lang.StrictMath.max;
import static java.lang.StrictMath.min;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;

/** H0: what scatter loses to the ground near antennas that are few wavelengths high (section 4.3.1). */
record FrequencyGain(Path path, double distance) {
    private static final int GREATEST_EFFICIENCY = 5;

    boolean isDefined() {
        return max(electricalHeight(path.first()), electricalHeight(path.second())) >= 0.2;
    }

    /** Interpolates towards (6.14) below an efficiency of 1. As in NTIA, the correction fades out with it. */
    double value() {
        double efficiency = efficiency();
        return efficiency >= 1 ? corrected(efficiency) : interpolate(atZeroEfficiency(), corrected(1), efficiency);
    }

    /** (6.10). As in NTIA, the correction at most doubles or cancels the gain. */
    private double corrected(double efficiency) {
        double gain = symmetric(efficiency);
        return max(0, gain + min(gain, asymmetryCorrection(efficiency)));
    }

    /** (4.61) */
    private double angle() {
        return path.first().horizonAngle()
                + path.second().horizonAngle()
                + path.region().curvature() * distance;
    }

    /** (4.62) */
    private double electricalHeight(Terminal terminal) {
        return 2 * path.waveNumber() * angle() * terminal.effectiveHeight();
    }

    /** (4.64), (4.65) */
    private double asymmetry() {
        double halfGap = (distance - path.horizons()) / 2;
        return (path.second().horizon() + halfGap) / (path.first().horizon() + halfGap);
    }

    /** (4.66) */
    private double crossoverHeight() {
        return asymmetry() * distance * angle() / pow(1 + asymmetry(), 2);
    }

    /** (4.67) */
    private double efficiency() {
        double refractivity = path.region().refractivity();
        double atSurface = 0.031 - 2.32e-3 * refractivity + 5.67e-6 * refractivity * refractivity;
        return crossoverHeight() / 1756 * (1 + atSurface * exp(-pow(crossoverHeight() / 8000, 6)));
    }

    /** (6.11) */
    private double asymmetryCorrection(double efficiency) {
        double ratio = electricalHeight(path.second()) / (asymmetry() * electricalHeight(path.first()));
        return 6 * (0.6 - log10(efficiency)) * log10(truncated(asymmetry())) * log10(truncated(ratio));
    }

    /** H00, between its values at whole efficiencies. */
    private double symmetric(double efficiency) {
        if (efficiency >= GREATEST_EFFICIENCY) {
            return ofBothEnds(GREATEST_EFFICIENCY);
        }
        int below = (int) efficiency;
        return interpolate(ofBothEnds(below), ofBothEnds(below + 1), efficiency - below);
    }

    /** (6.12) */
    private double ofBothEnds(int efficiency) {
        return (ofOneEnd(path.first(), efficiency) + ofOneEnd(path.second(), efficiency)) / 2;
    }

    /** (6.13) */
    private double ofOneEnd(Terminal terminal, int efficiency) {
        double u = pow(electricalHeight(terminal), -2);
        double excess = switch (efficiency) {
            case 1 -> 24 * u + 25 * u * u;
            case 2 -> 45 * u + 80 * u * u;
            case 3 -> 68 * u + 177 * u * u;
            case 4 -> 80 * u + 395 * u * u;
            default -> 105 * u + 705 * u * u;
        };
        return 10 * log10(1 + excess);
    }

    /** (6.14) */
    private double atZeroEfficiency() {
        double first = electricalHeight(path.first());
        double second = electricalHeight(path.second());
        double ends = (1 + sqrt(2) / first) * (1 + sqrt(2) / second);
        return 10 * log10(ends * ends * (first + second) / (first + second + 2 * sqrt(2)));
    }

    private static double truncated(double ratio) {
        return max(0.1, min(ratio, 10));
    }

    private static double interpolate(double from, double to, double fraction) {
        return from + fraction * (to - from);
    }
}
