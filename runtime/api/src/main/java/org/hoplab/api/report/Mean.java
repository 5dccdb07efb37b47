package org.hoplab.api.report;

/**
 * A mean over runs.
 *
 * @param value NaN if no run has the figure
 * @param halfWidth of the 95% interval; NaN with fewer than two runs
 */
public record Mean(double value, double halfWidth) {
    /** A number without an interval. */
    public static Mean of(double value) {
        return new Mean(value, Double.NaN);
    }
}
