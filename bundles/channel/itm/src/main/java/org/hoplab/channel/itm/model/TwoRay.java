package org.hoplab.channel.itm.model;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.hypot;
import static java.lang.StrictMath.log10;
import static java.lang.StrictMath.max;
import static java.lang.StrictMath.sqrt;

/** The direct ray together with one that rough ground reflects (section 4.2.1). */
record TwoRay(Path path) {
    /** (4.51) */
    double attenuation(double distance) {
        double sine = grazingSine(distance);
        Complex smooth = smoothReflection(sine);
        double magnitude = effectiveReflection(smooth.magnitude() * roughnessFactor(distance, sine), sine);
        Complex reflected = Complex.polar(magnitude, smooth.angle() + phaseLag(distance));
        return -20 * log10(reflected.plus(1).magnitude());
    }

    /** (4.46) */
    private double grazingSine(double distance) {
        double heights = path.first().effectiveHeight() + path.second().effectiveHeight();
        return heights / hypot(distance, heights);
    }

    /** The first factor of (4.47). */
    private Complex smoothReflection(double sine) {
        return path.impedance().negated().plus(sine).dividedBy(path.impedance().plus(sine));
    }

    /** The second factor of (4.47). */
    private double roughnessFactor(double distance, double sine) {
        return exp(-path.waveNumber() * path.region().roughnessOver(distance) * sine);
    }

    /** (4.48), which changes only the magnitude. */
    private static double effectiveReflection(double magnitude, double sine) {
        return magnitude >= max(0.5, sqrt(sine)) ? magnitude : sqrt(sine);
    }

    /** (4.49), (4.50) */
    private double phaseLag(double distance) {
        double lag = 2 * path.waveNumber() * path.effectiveHeightProduct() / distance;
        return lag <= PI / 2 ? lag : PI - PI * PI / 4 / lag;
    }
}
