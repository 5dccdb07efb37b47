package org.hoplab.mac.wifi;

/** The convolutional code of 802.11 and its punctured forms, each with the first terms of its distance spectrum. */
@SuppressWarnings("ImmutableEnumChecker") // The array never leaves the constant.
enum Code {
    HALF(1, 2, 10, 2, 36, 211, 1404, 11_633, 77_433, 502_690, 3_322_763, 21_292_910, 134_365_911),
    TWO_THIRDS(2, 3, 6, 1, 3, 70, 285, 1276, 6160, 27_128, 117_019, 498_860, 2_103_891, 8_784_123),
    THREE_QUARTERS(3, 4, 5, 1, 42, 201, 1492, 10_469, 62_935, 379_644, 2_253_373, 13_073_811, 75_152_755, 428_005_675),
    FIVE_SIXTHS(
            5,
            6,
            4,
            1,
            92,
            528,
            8694,
            79_453,
            792_114,
            7_375_573,
            67_884_974,
            610_875_423,
            5_427_275_376L,
            47_664_215_639L);

    private final int dataBits;
    private final int codedBits;
    private final int freeDistance;
    private final int step;
    private final long[] weights;

    /** The weights are those of the distances from the free one upwards, {@code step} apart. */
    Code(int dataBits, int codedBits, int freeDistance, int step, long... weights) {
        this.dataBits = dataBits;
        this.codedBits = codedBits;
        this.freeDistance = freeDistance;
        this.step = step;
        this.weights = weights;
    }

    int dataBitsIn(int coded) {
        return coded * dataBits / codedBits;
    }

    /** The Chernoff bound on the bit error rate after hard-decision decoding, given that before it. */
    double bitErrors(double uncoded) {
        double d = Math.sqrt(4 * uncoded * (1 - uncoded));
        double factor = step == 1 ? d : d * d;
        double sum = 0;
        for (int i = weights.length - 1; i >= 0; i--) {
            sum = sum * factor + (double) weights[i];
        }
        return Math.min(1, sum * StrictMath.pow(d, freeDistance) / (2 * dataBits));
    }
}
