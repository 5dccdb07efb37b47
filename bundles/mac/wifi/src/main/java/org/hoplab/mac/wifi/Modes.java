package org.hoplab.mac.wifi;

import static org.hoplab.mac.wifi.Modulation.BPSK_1_2;
import static org.hoplab.mac.wifi.Modulation.BPSK_3_4;
import static org.hoplab.mac.wifi.Modulation.QAM16_1_2;
import static org.hoplab.mac.wifi.Modulation.QAM64_5_6;
import static org.hoplab.mac.wifi.Modulation.QPSK_1_2;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rates of one kind of radio. */
@SuppressWarnings("EnumOrdinal") // The tables and the legacy rates are in the order of the modulations.
final class Modes {
    static final int MCS_PER_STREAM = 8;

    /** As a scenario writes them. */
    static final List<String> NAMES = Stream.concat(
                    IntStream.of(6, 9, 12, 18, 24, 36, 48, 54).mapToObj(mbps -> mbps + "Mbps"),
                    IntStream.range(0, 2 * MCS_PER_STREAM).mapToObj(mcs -> "mcs" + mcs))
            .toList();

    /** By modulation. They are worked out when the first radio is made. */
    private static final class Tables {
        static final List<ErrorTable> ALL =
                Arrays.stream(Modulation.values()).map(ErrorTable::new).toList();
    }

    private final List<Mode> legacy;
    private final List<Mode> highThroughput;

    Modes(Standard standard, int streams, int channels) {
        Mode.Format plain = new Mode.Format(-1, 1, 1, standard.extension());
        legacy = Arrays.stream(Modulation.values())
                .filter(modulation -> modulation != QAM64_5_6)
                .map(modulation -> mode(modulation, plain, streams))
                .toList();
        List<Modulation> ladder = Arrays.stream(Modulation.values())
                .filter(modulation -> modulation != BPSK_3_4)
                .toList();
        highThroughput = IntStream.range(0, standard == Standard.N ? MCS_PER_STREAM * streams : 0)
                .mapToObj(mcs -> mode(
                        ladder.get(mcs % MCS_PER_STREAM),
                        new Mode.Format(mcs, 1 + mcs / MCS_PER_STREAM, channels, 0),
                        streams))
                .sorted(Comparator.comparingDouble(Mode::bitRate)
                        .thenComparing(Mode::threshold, Comparator.reverseOrder()))
                .toList();
    }

    private static Mode mode(Modulation modulation, Mode.Format format, int antennas) {
        return new Mode(modulation, format, antennas, Tables.ALL.get(modulation.ordinal()));
    }

    /** Those that rate control chooses from, slowest first. Of two that are as fast, the more robust is the later. */
    List<Mode> forData() {
        return highThroughput.isEmpty() ? legacy : highThroughput;
    }

    Optional<Mode> named(String name) {
        return Stream.concat(legacy.stream(), highThroughput.stream())
                .filter(mode -> mode.name().equals(name))
                .findFirst();
    }

    /** A rate of 802.11a. */
    Optional<Mode> withRate(double bitRate) {
        return legacy.stream().filter(mode -> mode.bitRate() == bitRate).findFirst();
    }

    /** 6 Mbit/s, at which every header is sent. */
    Mode lowest() {
        return legacy.get(0);
    }

    /** An answer goes at the highest of 6, 12 and 24 Mbit/s whose modulation is no less robust than the frame's. */
    Mode forAnswerTo(Mode frame) {
        Modulation used = frame.modulation();
        Modulation answer =
                used.compareTo(QAM16_1_2) >= 0 ? QAM16_1_2 : used.compareTo(QPSK_1_2) >= 0 ? QPSK_1_2 : BPSK_1_2;
        return legacy.get(answer.ordinal());
    }
}
