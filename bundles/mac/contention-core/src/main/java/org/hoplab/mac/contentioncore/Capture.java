package org.hoplab.mac.contentioncore;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.hoplab.api.Time;
import org.hoplab.api.link.Frame;
import org.hoplab.api.link.Packet;

/**
 * A signal as bytes for a capture file: radiotap, then 802.11 without its checksum. Node n has the addresses
 * 02:00 and 10.0.0.0, each plus n + 1. Content is zeros sent to UDP's discard port; control packets have DSCP CS6.
 */
public final class Capture {
    private static final int RADIOTAP_BYTES = 10;
    private static final int RADIOTAP_FLAGS_AND_RATE = 0b110;
    private static final int QOS = 0x80;
    private static final int BLOCK_ACK = 0x94;
    private static final short COMPRESSED_BITMAP = 0x04;
    private static final short CONTROL_PRIORITY = 6;
    private static final int IP_HEADER_BYTES = 20;
    private static final int UDP_HEADER_BYTES = 8;
    private static final int MAX_CONTENT_BYTES = 65_535 - IP_HEADER_BYTES - UDP_HEADER_BYTES;
    private static final int MAX_DURATION_MICROSECONDS = 32_767;
    private static final long LLC_SNAP_IPV4 = 0xaaaa_0300_0000_0800L;
    private static final int NETWORK_ID = 0xfffffe;
    private static final short DISCARD_PORT = 9;

    private Capture() {}

    /** A signal of 802.11b, whose radiotap header has the rate alone. */
    public static byte[] bytes(Signal signal, double rate, boolean isRetry) {
        byte[] radiotap = {0, 0, RADIOTAP_BYTES, 0, RADIOTAP_FLAGS_AND_RATE, 0, 0, 0, 0, (byte) (rate / 500_000)};
        return bytes(radiotap, signal, isRetry, false);
    }

    /** A signal behind a radiotap header; with {@code hasQos}, a frame that it carries is QoS data. */
    public static byte[] bytes(byte[] radiotap, Signal signal, boolean isRetry, boolean hasQos) {
        Signal.Kind kind = signal.kind();
        int content = kind.carriesFrame() ? Math.min(signal.frame().bytes(), MAX_CONTENT_BYTES) : 0;
        boolean isQosData = hasQos && kind.carriesFrame();
        ByteBuffer out =
                begin(radiotap, signal, typeOf(kind) | (isQosData ? QOS : 0), isRetry && kind.carriesFrame(), content);
        if (kind == Signal.Kind.RTS) {
            putAddress(out, signal.sender());
        } else if (kind == Signal.Kind.BLOCK_REQUEST) {
            putBlock(out, signal);
        } else if (kind.carriesFrame() || kind == Signal.Kind.ORDER) {
            putAddress(out, signal.sender());
            putAddress(out, NETWORK_ID);
            out.putShort((short) (signal.sequence() << 4));
        }
        if (isQosData) {
            out.putShort(signal.frame().packet() == null ? CONTROL_PRIORITY : 0);
        }
        if (kind.carriesFrame()) {
            putDatagram(out.order(ByteOrder.BIG_ENDIAN), signal, content);
        }
        return firstBytes(out, out.position() + content);
    }

    /** An acknowledgement of a block, with a bit for each frame from the signal's number on. */
    public static byte[] blockAck(byte[] radiotap, Signal signal, long bitmap) {
        ByteBuffer out = begin(radiotap, signal, BLOCK_ACK, false, 0);
        putBlock(out, signal);
        out.putLong(bitmap);
        return firstBytes(out, out.position());
    }

    private static byte[] firstBytes(ByteBuffer buffer, int count) {
        byte[] bytes = new byte[count];
        buffer.get(0, bytes);
        return bytes;
    }

    /** Up to the receiver's address, which every frame has. */
    private static ByteBuffer begin(byte[] radiotap, Signal signal, int type, boolean isRetry, int content) {
        ByteBuffer out = ByteBuffer.allocate(radiotap.length + Signal.DATA_OVERHEAD_BYTES + content)
                .order(ByteOrder.LITTLE_ENDIAN);
        out.put(radiotap).put((byte) type).put((byte) (isRetry ? 0x08 : 0));
        out.putShort((short) Math.min(signal.reservation() / Time.MICROSECOND, MAX_DURATION_MICROSECONDS));
        putAddress(out, signal.receiver());
        return out;
    }

    private static void putBlock(ByteBuffer out, Signal signal) {
        putAddress(out, signal.sender());
        out.putShort(COMPRESSED_BITMAP).putShort((short) (signal.sequence() << 4));
    }

    /** The first byte of the frame control field. 802.11 has no forwarding order, so it shows as a null data frame. */
    private static byte typeOf(Signal.Kind kind) {
        return (byte)
                switch (kind) {
                    case BROADCAST, UNICAST, ANYCAST -> 0x08;
                    case ORDER -> 0x48;
                    case BLOCK_REQUEST -> 0x84;
                    case RTS -> 0xb4;
                    case CTS -> 0xc4;
                    case ACK, ANYCAST_ACK -> 0xd4;
                };
    }

    private static void putAddress(ByteBuffer out, int node) {
        long address = node == Frame.EVERYONE ? -1 : 0x0200_0000_0000L + node + 1;
        for (int shift = 40; shift >= 0; shift -= 8) {
            out.put((byte) (address >> shift));
        }
    }

    private static void putDatagram(ByteBuffer out, Signal signal, int content) {
        Packet packet = signal.frame().packet();
        out.putLong(LLC_SNAP_IPV4);
        int start = out.position();
        out.put((byte) 0x45).put((byte) (packet == null ? 0xc0 : 0)).putShort((short)
                (IP_HEADER_BYTES + UDP_HEADER_BYTES + content));
        out.putShort((short) (packet == null ? 0 : packet.id())).putShort((short) 0);
        out.put((byte) 64).put((byte) 17).putShort((short) 0);
        out.putInt(ipAddress(packet == null ? signal.sender() : packet.source()));
        out.putInt(ipAddress(packet == null ? signal.receiver() : packet.destination()));
        out.putShort(start + 10, checksum(out, start));
        out.putShort(DISCARD_PORT)
                .putShort(DISCARD_PORT)
                .putShort((short) (UDP_HEADER_BYTES + content))
                .putShort((short) 0);
    }

    private static int ipAddress(int node) {
        return node == Frame.EVERYONE ? -1 : 0x0a00_0000 + node + 1;
    }

    private static short checksum(ByteBuffer out, int start) {
        int sum = 0;
        for (int i = 0; i < IP_HEADER_BYTES; i += 2) {
            sum += Short.toUnsignedInt(out.getShort(start + i));
        }
        sum = (sum & 0xffff) + (sum >>> 16);
        return (short) ~(sum + (sum >>> 16));
    }
}
