package org.hoplab.engine.metrics;

import org.hoplab.api.link.Frame;
import org.hoplab.engine.packet.FrameListener;
import org.hoplab.engine.packet.PacketCopy;
import org.hoplab.engine.time.Clock;

/** Counts frames and their airtime. All but {@link #frames} leave out the warm-up. */
public final class FrameCounts implements FrameListener {
    private final Clock clock;
    private final long warmup;
    private final long[] airtimeOf;
    private long frames;
    private long data;
    private long control;
    private long controlDropped;
    private long dataAirtime;
    private long controlAirtime;

    FrameCounts(Clock clock, long warmup, int nodes) {
        this.clock = clock;
        this.warmup = warmup;
        airtimeOf = new long[nodes];
    }

    @Override
    public void transmitted(Frame frame, long airtime) {
        count(frame, airtime);
        if (frame.packet() instanceof PacketCopy copy) {
            data += copy.isMeasured() ? 1 : 0;
        } else if (isMeasuring()) {
            control++;
        }
    }

    @Override
    public void overheadTransmitted(Frame cause, long airtime) {
        count(cause, airtime);
    }

    @Override
    public void controlDropped(int node) {
        controlDropped += isMeasuring() ? 1 : 0;
    }

    private void count(Frame cause, long airtime) {
        frames++;
        if (isMeasuring()) {
            airtimeOf[cause.sender()] += airtime;
            if (cause.packet() == null) {
                controlAirtime += airtime;
            } else {
                dataAirtime += airtime;
            }
        }
    }

    private boolean isMeasuring() {
        return clock.now() >= warmup;
    }

    /** Every frame of the run, the MAC's own too. */
    public long frames() {
        return frames;
    }

    public long data() {
        return data;
    }

    public long control() {
        return control;
    }

    public long droppedControl() {
        return controlDropped;
    }

    public long dataAirtime() {
        return dataAirtime;
    }

    public long controlAirtime() {
        return controlAirtime;
    }

    /** That of a node's frames, with the MAC's own frames that they caused. */
    public long airtimeOf(int node) {
        return airtimeOf[node];
    }
}
