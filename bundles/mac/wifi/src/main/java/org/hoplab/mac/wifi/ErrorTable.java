package org.hoplab.mac.wifi;

/**
 * The logarithm of the probability that a bit survives, by its ratio of signal to noise. The table has 128 rows to each
 * doubling of the ratio, and is indexed by the ratio's leading bits, so that looking it up takes no logarithm.
 */
final class ErrorTable {
    private static final int FRACTION_BITS = 52 - 7;
    private static final double LEAST_SNR = 0.5;
    private static final double MOST_SNR = 1024;
    private static final long FIRST_ROW = Double.doubleToRawLongBits(LEAST_SNR) >> FRACTION_BITS;
    private static final int ROWS = (int) ((Double.doubleToRawLongBits(MOST_SNR) >> FRACTION_BITS) - FIRST_ROW) + 1;

    /** Stands for a bit that cannot survive. */
    private static final double HOPELESS = -50;

    /** Bit errors rarer than this are taken never to happen. */
    private static final double NEGLIGIBLE = 1e-14;

    private final double[] rows = new double[ROWS];

    /** From this ratio on, nothing is lost. */
    private final double flawless;

    ErrorTable(Modulation modulation) {
        int row = 0;
        double errors = modulation.bitErrors(snrOf(row));
        while (errors > NEGLIGIBLE && row < ROWS - 1) {
            rows[row++] = Math.max(HOPELESS, StrictMath.log1p(-errors));
            errors = modulation.bitErrors(snrOf(row));
        }
        flawless = snrOf(row);
    }

    private static double snrOf(int row) {
        return Double.longBitsToDouble((FIRST_ROW + row) << FRACTION_BITS);
    }

    double logSurvival(double snr) {
        if (snr >= flawless) {
            return 0;
        }
        if (snr <= LEAST_SNR) {
            return HOPELESS;
        }
        long bits = Double.doubleToRawLongBits(snr);
        int row = (int) ((bits >> FRACTION_BITS) - FIRST_ROW);
        double fraction = (double) (bits & ((1L << FRACTION_BITS) - 1)) / (1L << FRACTION_BITS);
        return rows[row] + fraction * (rows[row + 1] - rows[row]);
    }

    /** The least ratio at which so many bits all survive with this probability. */
    double snrFor(double probability, double bits) {
        double wanted = StrictMath.log(probability) / bits;
        double low = LEAST_SNR;
        double high = flawless;
        while (high > low * (1 + 1e-7)) {
            double middle = Math.sqrt(low * high);
            if (logSurvival(middle) < wanted) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
