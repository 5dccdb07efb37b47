package org.hoplab.channel.itm.model;

import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.cbrt;
import static java.lang.StrictMath.max;

import org.hoplab.channel.itm.model.OutsideModelException.Input;

/** What all paths between two antennas in a region share, whatever their length (section 3.2). */
record Path(double waveNumber, Complex impedance, Region region, Terminal first, Terminal second) {
    /** NTIA's limit for the model's small-angle approximations. */
    private static final double STEEPEST_HORIZON = 0.2;

    Path {
        if (max(first.horizonAngle(), second.horizonAngle()) > STEEPEST_HORIZON) {
            throw new OutsideModelException(
                    Input.TERRAIN, "too rough for antennas this low: the horizon rises above ITM's limit of 0.2 rad");
        }
        boolean resistive = impedance.real() > abs(impedance.imaginary());
        if (!resistive) {
            throw new OutsideModelException(
                    Input.PERMITTIVITY,
                    "too low for this conductivity: ITM needs a ground impedance that is mainly resistive");
        }
    }

    static Path of(Link link, Region region) {
        return new Path(
                link.waveNumber(),
                region.ground().impedance(link.waveNumber(), link.polarisation()),
                region,
                Terminal.of(link.first(), region),
                Terminal.of(link.second(), region));
    }

    /** (3.6): how far the antennas see each other over a smooth earth. */
    double smoothHorizons() {
        return first.smoothHorizon() + second.smoothHorizon();
    }

    /** (3.7): the same over the terrain. */
    double horizons() {
        return first.horizon() + second.horizon();
    }

    /** (3.8) */
    double horizonAngles() {
        return max(first.horizonAngle() + second.horizonAngle(), -horizons() * region.curvature());
    }

    /** (4.2): the scale of distance in diffraction round the earth. */
    double diffractionScale() {
        return 1 / cbrt(waveNumber * region.curvature() * region.curvature());
    }

    /** (4.12), (4.60): the angle between the two horizon rays. */
    double angularDistance(double distance) {
        return horizonAngles() + distance * region.curvature();
    }

    double heightProduct() {
        return first.height() * second.height();
    }

    double effectiveHeightProduct() {
        return first.effectiveHeight() * second.effectiveHeight();
    }
}
