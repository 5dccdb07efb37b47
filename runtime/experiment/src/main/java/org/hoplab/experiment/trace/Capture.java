package org.hoplab.experiment.trace;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import org.hoplab.api.InputException;
import org.hoplab.api.Time;
import org.hoplab.engine.PacketEvent;
import org.hoplab.scenario.Kind;
import org.hoplab.scenario.Scenario;

/** The frames on the air as a pcap file, whose clock starts with the run. */
final class Capture extends TraceFile {
    private static final int MAGIC_FOR_NANOSECONDS = 0xa1b23c4d;
    private static final int SNAP_LENGTH = 262_144;
    private static final int LINK_TYPE_RADIOTAP = 127;
    private static final int FILE_HEADER_BYTES = 24;
    private static final int FRAME_HEADER_BYTES = 16;

    private final String mac;
    private final boolean keepsItsMac;
    private boolean sent;
    private boolean captured;

    Capture(Path file, Scenario scenario) {
        super(file);
        mac = scenario.layers().mac().plugin().name();
        keepsItsMac =
                scenario.events().stream().noneMatch(event -> event.action().replaces(Kind.MAC));
        write(buffer(FILE_HEADER_BYTES)
                .putInt(MAGIC_FOR_NANOSECONDS)
                .putShort((short) 2)
                .putShort((short) 4)
                .putLong(0)
                .putInt(SNAP_LENGTH)
                .putInt(LINK_TYPE_RADIOTAP)
                .array());
    }

    void add(long time, int unusedSender, byte[] frame) {
        captured = true;
        int kept = Math.min(frame.length, SNAP_LENGTH);
        write(buffer(FRAME_HEADER_BYTES + kept)
                .putInt((int) (time / Time.SECOND))
                .putInt((int) (time % Time.SECOND))
                .putInt(kept)
                .putInt(frame.length)
                .put(frame, 0, kept)
                .array());
    }

    void note(PacketEvent event) {
        sent |= event.step() == PacketEvent.Step.RECEIVED;
    }

    @Override
    public void check() {
        super.check();
        if (keepsItsMac) {
            refuseOtherMac();
        }
    }

    @Override
    public void publish() {
        refuseOtherMac();
        super.publish();
    }

    /** Only a MAC's conduct tells whether it is 802.11: one that is not moves packets without handing over frames. */
    private void refuseOtherMac() {
        if (sent && !captured) {
            throw new InputException(
                    "--pcap needs an 802.11 MAC, and '" + mac + "' is not one; --trace works with any");
        }
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
