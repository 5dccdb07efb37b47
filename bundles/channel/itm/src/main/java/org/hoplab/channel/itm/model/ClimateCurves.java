package org.hoplab.channel.itm.model;

import static java.lang.StrictMath.log;
import static java.lang.StrictMath.max;
import static java.lang.StrictMath.pow;

/**
 * How the signal varies with time in one climate (section 5.1). The paper gives the ducting constants, in table 5.1,
 * and refers to graphs for the rest; the fits to those are NTIA's.
 *
 * @param median (5.5)
 * @param fading the deviation below the median, in (5.7)
 * @param enhancement the deviation above it
 */
record ClimateCurves(
        Fit median,
        Fit fading,
        Fit enhancement,
        FrequencyFactor fadingFactor,
        FrequencyFactor enhancementFactor,
        Ducting ducting) {
    /** Decibels against the effective distance: a rise from 0 to a plateau, with a bump. Lengths are in kilometres. */
    record Fit(double plateau, double bump, double riseLength, double bumpCentre, double bumpWidth) {
        double at(double effectiveDistance) {
            double kilometres = effectiveDistance / 1000;
            double rise = riseLength / kilometres;
            double offCentre = (kilometres - bumpCentre) / bumpWidth;
            return (plateau + bump / (1 + offCentre * offCentre)) / (1 + rise * rise);
        }
    }

    /** A factor on a deviation, with a bump near 360 MHz. */
    record FrequencyFactor(double base, double bump, double sharpness) {
        static final FrequencyFactor NONE = new FrequencyFactor(1, 0, 0);

        double at(double waveNumber) {
            return base + bump / (1 + pow(sharpness * log(0.133 * waveNumber), 2));
        }
    }

    /** (5.8): the deviate beyond which ducts form, and the factor on the deviation there. */
    record Ducting(double onset, double factor) {
        static final Ducting NONE = new Ducting(Double.POSITIVE_INFINITY, 1);
    }

    static ClimateCurves of(Climate climate) {
        return switch (climate) {
            case EQUATORIAL ->
                new ClimateCurves(
                        new Fit(-9.67, 12.7, 144.9, 190.3, 133.8),
                        new Fit(2.13, 159.5, 762.2, 123.6, 94.5),
                        new Fit(2.11, 102.3, 636.9, 134.8, 95.6),
                        FrequencyFactor.NONE,
                        FrequencyFactor.NONE,
                        new Ducting(1.282, 1.224));
            case CONTINENTAL_SUBTROPICAL ->
                new ClimateCurves(
                        new Fit(-0.62, 9.19, 228.9, 205.2, 143.6),
                        new Fit(2.66, 7.67, 100.4, 172.5, 136.4),
                        new Fit(6.87, 15.53, 138.7, 143.7, 98.6),
                        FrequencyFactor.NONE,
                        new FrequencyFactor(0.93, 0.31, 2),
                        new Ducting(2.161, 0.801));
            case MARITIME_SUBTROPICAL ->
                new ClimateCurves(
                        new Fit(1.26, 15.5, 262.6, 185.2, 99.8),
                        new Fit(6.11, 6.65, 138.2, 242.2, 178.6),
                        new Fit(10.08, 9.6, 165.3, 225.7, 129.7),
                        FrequencyFactor.NONE,
                        FrequencyFactor.NONE,
                        new Ducting(1.282, 1.38));
            case DESERT ->
                new ClimateCurves(
                        new Fit(-9.21, 9.05, 84.1, 101.1, 98.6),
                        new Fit(1.98, 13.11, 139.1, 132.7, 193.5),
                        new Fit(3.68, 159.3, 464.4, 93.1, 94.2),
                        FrequencyFactor.NONE,
                        new FrequencyFactor(0.93, 0.19, 1.79),
                        Ducting.NONE);
            case CONTINENTAL_TEMPERATE ->
                new ClimateCurves(
                        new Fit(-0.62, 9.19, 228.9, 205.2, 143.6),
                        new Fit(2.68, 7.16, 93.7, 186.8, 133.5),
                        new Fit(4.75, 8.12, 93.2, 135.9, 113.4),
                        new FrequencyFactor(0.92, 0.25, 1.77),
                        new FrequencyFactor(0.93, 0.31, 2),
                        new Ducting(1.282, 1.224));
            case MARITIME_TEMPERATE_LAND ->
                new ClimateCurves(
                        new Fit(-0.39, 2.86, 141.7, 315.9, 167.4),
                        new Fit(6.86, 10.38, 187.8, 169.6, 108.9),
                        new Fit(8.58, 13.97, 216, 152, 122.7),
                        FrequencyFactor.NONE,
                        FrequencyFactor.NONE,
                        new Ducting(1.282, 1.518));
            case MARITIME_TEMPERATE_SEA ->
                new ClimateCurves(
                        new Fit(3.15, 857.9, 2222, 164.8, 116.3),
                        new Fit(8.51, 169.8, 609.8, 119.9, 106.6),
                        new Fit(8.43, 8.19, 136.2, 188.5, 122.9),
                        FrequencyFactor.NONE,
                        FrequencyFactor.NONE,
                        new Ducting(1.282, 1.518));
        };
    }

    /** (5.6) over the deviate: the fit that gives the deviation at this deviate of time. */
    Fit timeDeviation(double deviate, double waveNumber) {
        if (deviate <= 0) {
            return scaled(fading, fadingFactor.at(waveNumber));
        }
        double ductedPart = max(0, 1 - ducting.onset() / deviate);
        return scaled(enhancement, enhancementFactor.at(waveNumber) * (1 + ductedPart * (ducting.factor() - 1)));
    }

    private static Fit scaled(Fit fit, double factor) {
        return new Fit(
                factor * fit.plateau(), factor * fit.bump(), fit.riseLength(), fit.bumpCentre(), fit.bumpWidth());
    }
}
