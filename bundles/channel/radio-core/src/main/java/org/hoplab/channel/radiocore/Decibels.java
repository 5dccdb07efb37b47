package org.hoplab.channel.radiocore;

/** Converts between power ratios and decibels. */
public final class Decibels {
    private Decibels() {}

    public static double toRatio(double decibels) {
        return StrictMath.pow(10, decibels / 10);
    }

    public static double of(double ratio) {
        return 10 * StrictMath.log10(ratio);
    }
}
