package org.hoplab.api;

import java.util.SplittableRandom;

/**
 * A reproducible source of random numbers. The distributions are computed here, since the JDK's differ between its
 * releases.
 */
public final class RandomStream {
    private final SplittableRandom bits;

    public RandomStream(long seed) {
        bits = new SplittableRandom(seed);
    }

    /** A seed for a further stream. */
    public long nextSeed() {
        return bits.nextLong();
    }

    /** Uniform in [0, 1). */
    public double uniform() {
        return (bits.nextLong() >>> 11) * 0x1p-53;
    }

    /** Uniform over 0 to {@code bound - 1}. */
    public int below(int bound) {
        return (int) (uniform() * bound);
    }

    /** A time, uniform in [0, {@code bound}). */
    public long timeBelow(long bound) {
        return (long) (uniform() * bound);
    }

    /** True with the given probability. */
    public boolean chance(double probability) {
        return uniform() < probability;
    }

    public double exponential(double mean) {
        return -mean * StrictMath.log(1 - uniform());
    }

    /** Normal with mean 0 and deviation 1, by Marsaglia's polar method. */
    public double gaussian() {
        while (true) {
            double x = 2 * uniform() - 1;
            double y = 2 * uniform() - 1;
            double square = x * x + y * y;
            if (square > 0 && square < 1) {
                return x * Math.sqrt(-2 * StrictMath.log(square) / square);
            }
        }
    }
}
