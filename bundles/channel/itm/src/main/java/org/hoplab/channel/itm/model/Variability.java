package org.hoplab.channel.itm.model;

import static java.lang.StrictMath.cbrt;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.sqrt;

import org.hoplab.channel.itm.model.ClimateCurves.Fit;

/** Turns the reference attenuation into a quantile over time, locations and situations (section 5). */
final class Variability {
    private static final double EFFECTIVE_HORIZON = 130e3;

    private final Path path;
    private final VariabilityMode mode;
    private final double timeDeviate;
    private final double locationDeviate;
    private final double situationDeviate;
    private final double extendedHorizon;
    private final Fit median;
    private final Fit timeDeviation;

    Variability(Path path, Quantiles quantiles) {
        this.path = path;
        mode = quantiles.mode();
        timeDeviate = quantiles.timeDeviate();
        locationDeviate = quantiles.locationDeviate();
        situationDeviate = quantiles.situationDeviate();
        extendedHorizon = extendedHorizon(path);
        ClimateCurves curves = ClimateCurves.of(path.region().climate());
        median = curves.median();
        timeDeviation = curves.timeDeviation(timeDeviate, path.waveNumber());
    }

    /** (5.1) */
    double attenuation(double reference, double distance) {
        double effective = effectiveDistance(distance);
        double offset = offset(timeDeviation.at(effective), locationDeviation(distance), situationDeviation(effective));
        return damped(reference - median.at(effective) - offset);
    }

    /** (5.2): a signal above that of free space is unlikely. */
    private static double damped(double attenuation) {
        return attenuation >= 0 ? attenuation : attenuation * (29 - attenuation) / (29 - 10 * attenuation);
    }

    /** (5.3) */
    private static double extendedHorizon(Path path) {
        double radius = 9000e3;
        return sqrt(2 * radius * path.first().effectiveHeight())
                + sqrt(2 * radius * path.second().effectiveHeight())
                + radius / cbrt(path.waveNumber() * 1266e3);
    }

    /** (5.4) */
    private double effectiveDistance(double distance) {
        return distance <= extendedHorizon
                ? EFFECTIVE_HORIZON * distance / extendedHorizon
                : EFFECTIVE_HORIZON + distance - extendedHorizon;
    }

    /** The deviation in (5.9). */
    private double locationDeviation(double distance) {
        double phase = path.waveNumber() * path.region().irregularityOver(distance);
        return 10 * phase / (phase + 13);
    }

    /** (5.10) */
    private static double situationDeviation(double effectiveDistance) {
        return 5 + 3 * exp(-effectiveDistance / 100e3);
    }

    /** The three Y of (5.1), from the deviations. The paper has only broadcast; NTIA adds the variances it pools. */
    private double offset(double time, double location, double situation) {
        double variance = situationVariance(time * timeDeviate, location * locationDeviate, situation);
        return switch (mode) {
            case SINGLE_MESSAGE -> sqrt(time * time + location * location + variance) * situationDeviate;
            case ACCIDENTAL -> time * timeDeviate + sqrt(location * location + variance) * situationDeviate;
            case MOBILE -> sqrt(time * time + location * location) * timeDeviate + sqrt(variance) * situationDeviate;
            case BROADCAST -> time * timeDeviate + location * locationDeviate + sqrt(variance) * situationDeviate;
        };
    }

    /** The sum under the root of (5.11). */
    private double situationVariance(double timeOffset, double locationOffset, double deviation) {
        double squaredDeviate = situationDeviate * situationDeviate;
        return deviation * deviation
                + timeOffset * timeOffset / (7.8 + squaredDeviate)
                + locationOffset * locationOffset / (24 + squaredDeviate);
    }
}
