package org.hoplab.mac.wifi;

/** A constellation with a code, and its bit errors by the NIST model of Pei and Henderson. */
enum Modulation {
    BPSK_1_2(1, Code.HALF),
    BPSK_3_4(1, Code.THREE_QUARTERS),
    QPSK_1_2(2, Code.HALF),
    QPSK_3_4(2, Code.THREE_QUARTERS),
    QAM16_1_2(4, Code.HALF),
    QAM16_3_4(4, Code.THREE_QUARTERS),
    QAM64_2_3(6, Code.TWO_THIRDS),
    QAM64_3_4(6, Code.THREE_QUARTERS),
    QAM64_5_6(6, Code.FIVE_SIXTHS);

    /** From here on erfc is below 2e-12, which no code turns into an error in any frame. */
    private static final double ERFC_LIMIT = 5;

    private final int bitsPerCarrier;
    private final Code code;

    Modulation(int bitsPerCarrier, Code code) {
        this.bitsPerCarrier = bitsPerCarrier;
        this.code = code;
    }

    int bitsPerSymbol(int carriers) {
        return code.dataBitsIn(carriers * bitsPerCarrier);
    }

    /** The bit error rate after decoding, at a linear ratio of signal to noise. */
    double bitErrors(double snr) {
        return code.bitErrors(
                switch (bitsPerCarrier) {
                    case 1 -> erfc(Math.sqrt(snr)) / 2;
                    case 2 -> erfc(Math.sqrt(snr / 2)) / 2;
                    case 4 -> erfc(Math.sqrt(snr / 10)) * 3 / 8;
                    default -> erfc(Math.sqrt(snr / 42)) * 7 / 24;
                });
    }

    /** The series 7.1.6 of Abramowitz and Stegun. The libraries' versions use functions that differ between machines. */
    private static double erfc(double x) {
        if (x >= ERFC_LIMIT) {
            return 0;
        }
        double term = x;
        double sum = x;
        for (int n = 1; term > 1e-17 * sum; n++) {
            term *= 2 * x * x / (2 * n + 1);
            sum += term;
        }
        return 1 - 2 / Math.sqrt(Math.PI) * StrictMath.exp(-x * x) * sum;
    }
}
