package org.hoplab.experiment.stats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.hoplab.experiment.format.Digits;

/**
 * A mean over runs.
 *
 * @param size the runs in which the figure was defined
 * @param mean NaN without any
 * @param halfWidth of the 95% interval; NaN with fewer than two
 */
public record Estimate(int size, double mean, double halfWidth) {
    private static final int MOST_DECIMALS = 6;

    public double low() {
        return mean - halfWidth;
    }

    public double high() {
        return mean + halfWidth;
    }

    public Estimate times(double factor) {
        return new Estimate(size, factor * mean, Math.abs(factor) * halfWidth);
    }

    /** Such as {@code 7.48 ± 0.12}: to the second digit of the interval, so that the digits shown mean something. */
    public String text() {
        if (size < 2) {
            return Digits.figure(mean);
        }
        BigDecimal leading = halfWidth > 0
                ? BigDecimal.valueOf(halfWidth).round(new MathContext(2))
                : BigDecimal.valueOf(mean).round(new MathContext(6)).stripTrailingZeros();
        int decimals = halfWidth > 0 ? leading.scale() - leading.precision() + 2 : leading.scale();
        String number = "%,." + Math.max(0, Math.min(MOST_DECIMALS, decimals)) + "f";
        return String.format(Locale.ROOT, number, mean) + " ± "
                + (halfWidth > 0 ? String.format(Locale.ROOT, number, halfWidth) : "0");
    }
}
