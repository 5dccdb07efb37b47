package org.hoplab.channel.radiocore;

import java.util.stream.IntStream;

/** Angles as fractions of a turn in 64 bits, which wrap round by themselves. Sums of sinusoids need many cosines. */
final class Phase {
    private static final int TABLE_BITS = 12;

    /** Each is off by less than 0.001 over its stretch. */
    private static final double[] COSINES = IntStream.range(0, 1 << TABLE_BITS)
            .mapToDouble(step -> StrictMath.cos(2 * Math.PI * (step + 0.5) / (1 << TABLE_BITS)))
            .toArray();

    private Phase() {}

    static long ofTurns(double turns) {
        return (long) ((turns - Math.floor(turns)) * 0x1p63) << 1;
    }

    static double cos(long phase) {
        return COSINES[(int) (phase >>> (Long.SIZE - TABLE_BITS))];
    }

    /** The nth random phase that a seed stands for, by the SplitMix64 generator. */
    static long random(long seed, int nth) {
        long bits = seed + (nth + 1) * 0x9e3779b97f4a7c15L;
        bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return bits ^ (bits >>> 31);
    }
}
