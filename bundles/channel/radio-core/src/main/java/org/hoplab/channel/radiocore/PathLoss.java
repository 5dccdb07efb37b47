package org.hoplab.channel.radiocore;

import org.osgi.annotation.versioning.ConsumerType;

/** A law of propagation: the received part of the transmitted power. It must not rise with distance. */
@ConsumerType
@FunctionalInterface
public interface PathLoss {
    /** In metres a second. */
    double SPEED_OF_LIGHT = 299_792_458;

    /** A ratio from 0 to 1, not decibels. The distance may be 0. */
    double gain(double metres);

    /** Friis's equation, for antennas without gain. */
    static PathLoss freeSpace(double frequency) {
        double reference = SPEED_OF_LIGHT / frequency / (4 * Math.PI);
        return metres -> metres <= reference ? 1 : reference * reference / (metres * metres);
    }

    /** A distance just beyond the last at which the gain is at least this. */
    default double reach(double leastGain) {
        double near = 0;
        double far = 1e9;
        while (far - near > 1e-3) {
            double middle = (near + far) / 2;
            if (gain(middle) >= leastGain) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return far;
    }
}
