package org.hoplab.channel.radiocore;

import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.hoplab.api.Time;

/**
 * Rician fading with Clarke's Doppler spectrum, as a sum of sinusoids. A link's fading is a function of time alone: it
 * is the same in both directions, does not depend on what is sent, and needs no memory for each link.
 */
final class ClarkeFading {
    /** The counts differ, so that the two components share no frequency. */
    private static final int IN_PHASE_RAYS = 16;

    private static final int QUADRATURE_RAYS = 17;

    /** Links differ in their angles of arrival as well as their phases, or else they would fade in step. */
    private static final int ANGLE_SETS = 1024;

    /** For each set of angles, how far each ray's phase turns in a nanosecond. */
    private final long[][] inPhaseShifts = new long[ANGLE_SETS][];

    private final long[][] quadratureShifts = new long[ANGLE_SETS][];
    private final long[] nodeSeeds;
    private final double kFactor;

    ClarkeFading(double doppler, double kFactor, int nodes, IntToLongFunction seedOfNode) {
        this.kFactor = kFactor;
        nodeSeeds = IntStream.range(0, nodes).mapToLong(seedOfNode).toArray();
        for (int set = 0; set < ANGLE_SETS; set++) {
            // Opposite offsets keep each link's Doppler spread, and with it the rate of fades, at Clarke's value.
            double offset = (set + 0.5) / ANGLE_SETS;
            inPhaseShifts[set] = shifts(doppler, IN_PHASE_RAYS, offset);
            quadratureShifts[set] = shifts(doppler, QUADRATURE_RAYS, 1 - offset);
        }
    }

    /** The Doppler shifts of rays that arrive evenly spread over a quarter of the circle. */
    private static long[] shifts(double doppler, int rays, double offset) {
        return IntStream.range(0, rays)
                .mapToDouble(ray -> doppler * StrictMath.cos(Math.PI / 2 * (ray + offset) / rays))
                .mapToLong(hertz -> Phase.ofTurns(hertz / Time.SECOND))
                .toArray();
    }

    /** The factor on the power between two nodes, whose mean is 1. The direct ray has no Doppler shift. */
    double factor(int one, int other, long time) {
        long seed = nodeSeeds[one] + nodeSeeds[other];
        int set = Math.floorMod(Phase.random(seed, 0), ANGLE_SETS);
        return Fading.rician(
                kFactor,
                component(inPhaseShifts[set], Phase.random(seed, 1), time),
                component(quadratureShifts[set], Phase.random(seed, 2), time));
    }

    /** Nearly normal, with variance 1. */
    private static double component(long[] shifts, long seed, long time) {
        double sum = 0;
        for (int ray = 0; ray < shifts.length; ray++) {
            sum += Phase.cos(shifts[ray] * time + Phase.random(seed, ray));
        }
        return sum * Math.sqrt(2.0 / shifts.length);
    }
}
