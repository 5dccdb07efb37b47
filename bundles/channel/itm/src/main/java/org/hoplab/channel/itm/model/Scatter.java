package org.hoplab.channel.itm.model;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log10;
import static java.lang.StrictMath.pow;

import java.util.Optional;

/** The attenuation far beyond the horizon, where the troposphere scatters the signal (section 4.3). */
record Scatter(Path path) {
    private static final double STEP = 200e3;
    private static final double GREATEST_USUAL_GAIN = 15;

    /**
     * (4.52) to (4.57); empty if the antennas are too low for scatter. The far frequency gain stands in for a near one
     * above 15 dB and, as in NTIA, also if it is above 15 dB itself.
     */
    Optional<Line> line() {
        double near = path.horizons() + STEP;
        double far = near + STEP;
        FrequencyGain atNear = new FrequencyGain(path, near);
        FrequencyGain atFar = new FrequencyGain(path, far);
        if (!atFar.isDefined()) {
            return Optional.empty();
        }
        double farGain = atFar.value();
        if (farGain <= GREATEST_USUAL_GAIN && !atNear.isDefined()) {
            return Optional.empty();
        }
        double nearGain =
                farGain > GREATEST_USUAL_GAIN || atNear.value() > GREATEST_USUAL_GAIN ? farGain : atNear.value();
        return Optional.of(Line.through(near, attenuation(near, nearGain), far, attenuation(far, farGain)));
    }

    /** (4.63) */
    private double attenuation(double distance, double frequencyGain) {
        double angle = path.angularDistance(distance);
        return 10 * log10(47.7 * path.waveNumber() * pow(angle, 4))
                + attenuationFunction(angle * distance)
                + frequencyGain;
    }

    /** (6.8) */
    private double attenuationFunction(double arc) {
        return standardAttenuationFunction(arc) - 0.1 * (path.region().refractivity() - 301) * exp(-arc / 40e3);
    }

    /** (6.9) */
    private static double standardAttenuationFunction(double arc) {
        if (arc <= 10e3) {
            return 133.4 + 0.332e-3 * arc - 10 * log10(arc);
        }
        return arc <= 70e3 ? 104.6 + 0.212e-3 * arc - 2.5 * log10(arc) : 71.8 + 0.157e-3 * arc + 5 * log10(arc);
    }
}
