package org.hoplab.channel.radiocore;

import java.util.function.DoubleUnaryOperator;
import org.hoplab.api.RandomStream;

/**
 * The random factor on the power of one frame at one receiver: log-normal shadowing times Rician fading.
 *
 * @param sigma the deviation of the shadowing in decibels, whose median is 0 dB
 * @param kFactor the direct power over the scattered, with a mean of 1 for both: 0 is Rayleigh, infinity is no fading
 */
record Fading(double sigma, double kFactor) {
    private static final double DEVIATIONS = 8;
    private static final int STEPS = 400;

    /** For the draws, where a power of ten would take three times as long. */
    private static final double NEPERS_A_DECIBEL = StrictMath.log(10) / 10;

    boolean isConstant() {
        return sigma == 0 && Double.isInfinite(kFactor);
    }

    /** A factor that is independent of all others. */
    double draw(RandomStream random) {
        double shadow = drawShadow(random);
        return Double.isInfinite(kFactor) ? shadow : shadow * rician(kFactor, random.gaussian(), random.gaussian());
    }

    double drawShadow(RandomStream random) {
        return sigma == 0 ? 1 : StrictMath.exp(NEPERS_A_DECIBEL * sigma * random.gaussian());
    }

    /** The power of a direct ray and scattered ones, whose two components are standard normal. */
    static double rician(double kFactor, double inPhase, double quadrature) {
        double withDirect = Math.sqrt(2 * kFactor) + inPhase;
        return (withDirect * withDirect + quadrature * quadrature) / (2 * (kFactor + 1));
    }

    /** The probability that the factor is at least {@code least}. */
    double exceeds(double least) {
        if (sigma == 0) {
            return Double.isInfinite(kFactor) ? (least <= 1 ? 1 : 0) : ricianExceeds(least);
        }
        return Double.isInfinite(kFactor)
                ? overNormal(Math.max(Decibels.of(least) / sigma, -DEVIATIONS), z -> 1)
                : overNormal(-DEVIATIONS, z -> ricianExceeds(least / Decibels.toRatio(sigma * z)));
    }

    /** The factor that is exceeded with this probability. */
    double exceededWith(double probability) {
        double low = -100;
        double high = 200;
        while (high - low > 0.01) {
            double middle = (low + high) / 2;
            if (exceeds(Decibels.toRatio(middle)) > probability) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Decibels.toRatio(high);
    }

    /** Marcum's Q: the chance that a Poisson count of mean (K + 1) x is at most an independent one of mean K. */
    private double ricianExceeds(double least) {
        double scaled = (kFactor + 1) * least;
        double weight = StrictMath.exp(-kFactor);
        double term = StrictMath.exp(-scaled);
        double atMost = 0;
        double sum = 0;
        for (int j = 1; j <= kFactor + 10 * Math.sqrt(kFactor) + 20; j++) {
            atMost += term;
            sum += weight * atMost;
            weight *= kFactor / j;
            term *= scaled / j;
        }
        return Math.min(sum, 1);
    }

    /** Simpson's rule for a function times the standard normal density, from {@code start} upwards. */
    private static double overNormal(double start, DoubleUnaryOperator function) {
        double step = Math.max(DEVIATIONS - start, 0) / STEPS;
        double sum = 0;
        for (int i = 0; i <= STEPS; i++) {
            double z = start + i * step;
            int weight = i == 0 || i == STEPS ? 1 : 2 + 2 * (i % 2);
            sum += weight * function.applyAsDouble(z) * StrictMath.exp(-z * z / 2);
        }
        return Math.min(sum * step / 3 / Math.sqrt(2 * Math.PI), 1);
    }
}
