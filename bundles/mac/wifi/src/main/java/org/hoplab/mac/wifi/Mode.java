package org.hoplab.mac.wifi;

import org.hoplab.api.Time;
import org.hoplab.api.rate.Rate;

/** One of a radio's rates: how long a frame takes with it, and how its bits fare. */
final class Mode implements Rate {
    /** The training symbols that every frame begins with. Its header follows. */
    static final long TRAINING = 16 * Time.MICROSECOND;

    /** The length that a link's quality refers to. */
    static final int REFERENCE_BITS = 8 * 1500;

    private static final long SYMBOL = 4 * Time.MICROSECOND;
    private static final int SERVICE_AND_TAIL_BITS = 22;

    /**
     * The shape of a frame.
     *
     * @param mcs its number in 802.11n, or -1 for a rate of 802.11a and g
     * @param channels 1 for 20 MHz, 2 for 40 MHz
     * @param extension the silence that ends a frame at 2.4 GHz
     */
    record Format(int mcs, int streams, int channels, long extension) {
        boolean isHighThroughput() {
            return mcs >= 0;
        }

        private int carriers() {
            return isHighThroughput() ? streams * (channels == 1 ? 52 : 108) : 48;
        }
    }

    private final Modulation modulation;
    private final Format format;
    private final ErrorTable errors;
    private final int bitsPerSymbol;
    private final double streamBitsPerNanosecond;

    /** Antennas that carry no stream of their own add to the signal. */
    private final double diversity;

    private final double halfway;

    Mode(Modulation modulation, Format format, int antennas, ErrorTable errors) {
        this.modulation = modulation;
        this.format = format;
        this.errors = errors;
        bitsPerSymbol = modulation.bitsPerSymbol(format.carriers());
        streamBitsPerNanosecond = (double) bitsPerSymbol / (double) (SYMBOL * format.streams());
        diversity = (double) antennas / format.streams();
        halfway = snrFor(0.5, REFERENCE_BITS);
    }

    Modulation modulation() {
        return modulation;
    }

    Format format() {
        return format;
    }

    double diversity() {
        return diversity;
    }

    @Override
    public String name() {
        return format.isHighThroughput() ? "mcs" + format.mcs() : bitsPerSymbol / 4 + "Mbps";
    }

    @Override
    public double bitRate() {
        return (double) bitsPerSymbol * Time.SECOND / SYMBOL;
    }

    /** From the frame's start. 802.11n adds two symbols to the header's one. */
    long headerEnd() {
        return TRAINING + (format.isHighThroughput() ? 3 : 1) * SYMBOL;
    }

    /** All that comes before the body. 802.11n trains once more, and then for each stream. */
    long preamble() {
        return headerEnd() + (format.isHighThroughput() ? (1 + format.streams()) * SYMBOL : 0);
    }

    @Override
    public long airtime(int bytes) {
        long symbols = (SERVICE_AND_TAIL_BITS + 8L * bytes + bitsPerSymbol - 1) / bitsPerSymbol;
        return preamble() + symbols * SYMBOL + format.extension();
    }

    /** The logarithm of the probability that a stretch of a frame survives. As in ns-3, the bits of one stream count. */
    double logSurvival(double snr, long duration) {
        return errors.logSurvival(diversity * snr) * (double) duration * streamBitsPerNanosecond;
    }

    /** The probability that so many bits all survive. */
    double survival(double snr, int bits) {
        return StrictMath.exp(errors.logSurvival(diversity * snr) * bits / format.streams());
    }

    @Override
    public double snrFor(double probability, int bits) {
        return errors.snrFor(probability, Math.max(1, bits / format.streams())) / diversity;
    }

    /** The signal that half of all long frames survive at, over the noise in 20 MHz. */
    double threshold() {
        return halfway * format.channels();
    }

    @Override
    public String toString() {
        return name();
    }
}
