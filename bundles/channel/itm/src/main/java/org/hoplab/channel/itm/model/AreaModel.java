package org.hoplab.channel.itm.model;

import static java.lang.StrictMath.log10;
import static java.lang.StrictMath.max;

/** The loss between two antennas at any distance. All that does not depend on the distance is worked out once. */
public final class AreaModel {
    /** The model is not meant for shorter paths. Below this its curves are extrapolated. */
    public static final double LEAST_DISTANCE = 1000;

    private final double waveNumber;
    private final ReferenceAttenuation reference;
    private final Variability variability;

    /**
     * Fits the model's curves. The caller keeps each input within its own range.
     *
     * @throws OutsideModelException if the inputs together are beyond the model
     */
    public AreaModel(Link link, Region region, Quantiles quantiles) {
        Path path = Path.of(link, region);
        waveNumber = path.waveNumber();
        reference = ReferenceAttenuation.of(path);
        variability = new Variability(path, quantiles);
    }

    /** The basic transmission loss, never negative. It is constant within the distance where free space loses 0 dB. */
    public double loss(double metres) {
        double distance = max(metres, 1 / (2 * waveNumber));
        return max(0, freeSpaceLoss(distance) + variability.attenuation(reference.at(distance), distance));
    }

    /** The median attenuation beyond that of free space, in a standard atmosphere. */
    double referenceAttenuation(double distance) {
        return reference.at(distance);
    }

    private double freeSpaceLoss(double distance) {
        return 20 * log10(2 * waveNumber * distance);
    }
}
