package org.hoplab.channel.itm.model;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.log10;
import static java.lang.StrictMath.max;
import static java.lang.StrictMath.min;
import static java.lang.StrictMath.sqrt;

/** The attenuation just beyond the horizon: a blend of two knife edges and a rounded earth (section 4.1). */
record Diffraction(Path path) {
    /** (4.3) to (4.8) */
    Line line() {
        double near = max(path.smoothHorizons(), path.horizons() + 1.3787 * path.diffractionScale());
        double far = near + 2.7574 * path.diffractionScale();
        return Line.through(near, attenuation(near), far, attenuation(far));
    }

    /** (4.11) */
    private double attenuation(double distance) {
        double weight = roundedEarthWeight(distance);
        return (1 - weight) * knifeEdges(distance) + weight * new RoundedEarth(path).attenuation(distance) + clutter();
    }

    /** (4.9). As in NTIA, the irregularity multiplies both terms of Q; the paper prints no brackets round them. */
    private double roundedEarthWeight(double distance) {
        Region region = path.region();
        double wavelengths = min(path.waveNumber() / (2 * PI) * region.irregularityOver(distance), 1000);
        double siting = sqrt(path.effectiveHeightProduct() / path.heightProduct());
        double obstruction = (path.horizons() + path.horizonAngles() / region.curvature()) / distance;
        return 1 / (1 + 0.1 * sqrt(wavelengths * (siting + obstruction)));
    }

    /** (4.10) */
    private double clutter() {
        double roughness = path.region().roughnessOver(path.smoothHorizons());
        return min(15, 5 * log10(1 + 4.77e-4 * path.waveNumber() * path.heightProduct() * roughness));
    }

    /** (4.14) */
    private double knifeEdges(double distance) {
        return knifeEdge(fresnelParameter(path.first(), distance))
                + knifeEdge(fresnelParameter(path.second(), distance));
    }

    /** (4.13) */
    private double fresnelParameter(Terminal terminal, double distance) {
        double between = distance - path.horizons();
        double reduced = terminal.horizon() * between / (between + terminal.horizon());
        return path.angularDistance(distance) / 2 * sqrt(path.waveNumber() / PI * reduced);
    }

    /** (6.1) */
    private static double knifeEdge(double v) {
        return v <= 2.4 ? 6.02 + 9.11 * v - 1.27 * v * v : 12.953 + 20 * log10(v);
    }
}
