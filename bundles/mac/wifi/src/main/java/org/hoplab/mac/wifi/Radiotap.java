package org.hoplab.mac.wifi;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hoplab.mac.contentioncore.Capture;
import org.hoplab.mac.contentioncore.Signal;
import org.hoplab.mac.contentioncore.Signal.Kind;
import org.jspecify.annotations.Nullable;

/** Signals for a capture file. As from a real card, an A-MPDU shows as its subframes, which share a reference number. */
final class Radiotap {
    private static final int FLAGS = 1 << 1;
    private static final int RATE = 1 << 2;
    private static final int CHANNEL = 1 << 3;
    private static final int MCS = 1 << 19;
    private static final int AGGREGATE = 1 << 20;
    private static final int MOST_BYTES = 28;

    private static final int OFDM_AT_2_GHZ = 0x00c0;
    private static final int OFDM_AT_5_GHZ = 0x0140;

    /** Width, index, guard interval, format and type of code. */
    private static final byte MCS_KNOWN = 0x1f;

    private static final int LAST_SUBFRAME_KNOWN = 0x04;
    private static final int LAST_SUBFRAME = 0x08;

    private int aggregates;

    /** The records of a signal, in an exchange that sends {@code aggregate} if it has several frames. */
    List<byte[]> frames(Signal signal, Mode mode, boolean isRetry, Standard standard, @Nullable Block aggregate) {
        boolean hasQos = standard.qosBytes() > 0;
        if (aggregate != null && signal.kind() == Kind.ACK) {
            return List.of(Capture.blockAck(header(mode, standard, 0), signal, aggregate.bitmap()));
        }
        if (aggregate == null || signal.kind() != Kind.UNICAST) {
            return List.of(Capture.bytes(header(mode, standard, 0), signal, isRetry, hasQos));
        }
        aggregates++;
        return IntStream.range(0, aggregate.size())
                .mapToObj(i -> {
                    Block.Entry entry = aggregate.subframe(i);
                    return Capture.bytes(
                            header(
                                    mode,
                                    standard,
                                    LAST_SUBFRAME_KNOWN | (i == aggregate.size() - 1 ? LAST_SUBFRAME : 0)),
                            signal.about(entry.frame, entry.sequence),
                            entry.wasSent(),
                            true);
                })
                .toList();
    }

    /** Makes a radiotap header; {@code subframeFlags} is 0 outside an aggregate. */
    private byte[] header(Mode mode, Standard standard, int subframeFlags) {
        Mode.Format format = mode.format();
        boolean isHighThroughput = format.isHighThroughput();
        ByteBuffer out = ByteBuffer.allocate(MOST_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        out.putInt(0).putInt(FLAGS | CHANNEL | (isHighThroughput ? MCS : RATE) | (subframeFlags == 0 ? 0 : AGGREGATE));
        out.put((byte) 0).put((byte) (isHighThroughput ? 0 : mode.bitRate() / 500_000));
        out.putShort((short) (standard == Standard.G ? 2412 : 5180));
        out.putShort((short) (standard == Standard.G ? OFDM_AT_2_GHZ : OFDM_AT_5_GHZ));
        if (isHighThroughput) {
            out.put(MCS_KNOWN).put((byte) (format.channels() - 1)).put((byte) format.mcs());
        }
        if (subframeFlags != 0) {
            out.position((out.position() + 3) / 4 * 4);
            out.putInt(aggregates).putShort((short) subframeFlags).putShort((short) 0);
        }
        return Arrays.copyOf(out.putShort(2, (short) out.position()).array(), out.position());
    }
}
