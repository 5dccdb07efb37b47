package org.hoplab.channel.itm.model;

import static java.lang.StrictMath.log;
import static java.lang.StrictMath.max;

import java.util.Optional;

/** The median attenuation beyond free space, pieced together from its three ranges (section 4). */
record ReferenceAttenuation(LineOfSight.Curve lineOfSight, Line diffraction, double scatterStart, Line scatter) {
    static ReferenceAttenuation of(Path path) {
        Line diffraction = new Diffraction(path).line();
        LineOfSight.Curve lineOfSight = new LineOfSight(path, diffraction).curve();
        Optional<Line> scatter = new Scatter(path).line();
        if (scatter.isEmpty()) {
            // (4.56)
            return new ReferenceAttenuation(lineOfSight, diffraction, Double.POSITIVE_INFINITY, diffraction);
        }
        double start = scatterStart(path, diffraction, scatter.get());
        // (4.59)
        Line joined = Line.withSlope(scatter.get().slope(), start, diffraction.at(start));
        return new ReferenceAttenuation(lineOfSight, diffraction, start, joined);
    }

    /** (4.1), with NTIA's floor of 0 in all three ranges. */
    double at(double distance) {
        if (distance < lineOfSight.end()) {
            return max(0, lineOfSight.at(distance));
        }
        return max(0, distance <= scatterStart ? diffraction.at(distance) : scatter.at(distance));
    }

    /** (4.58), with NTIA's 0.3 ln where the paper prints log. */
    private static double scatterStart(Path path, Line diffraction, Line scatter) {
        double earliest = path.horizons() + 0.3 * path.diffractionScale() * log(47.7 * path.waveNumber());
        return max(max(path.smoothHorizons(), earliest), diffraction.crossing(scatter));
    }
}
