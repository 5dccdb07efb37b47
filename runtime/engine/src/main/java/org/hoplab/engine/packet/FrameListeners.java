package org.hoplab.engine.packet;

import java.util.stream.Stream;
import org.hoplab.api.link.Frame;
import org.hoplab.api.routing.Forwarding;

/** Passes each call on to any number of listeners. */
public final class FrameListeners implements FrameListener {
    private FrameListener[] all = {};

    public void add(FrameListener listener) {
        all = Stream.concat(Stream.of(all), Stream.of(listener)).toArray(FrameListener[]::new);
    }

    public void remove(FrameListener listener) {
        all = Stream.of(all).filter(other -> !other.equals(listener)).toArray(FrameListener[]::new);
    }

    @Override
    public void chosen(int node, Forwarding choice) {
        for (FrameListener listener : all) {
            listener.chosen(node, choice);
        }
    }

    @Override
    public void transmitted(Frame frame, long airtime) {
        for (FrameListener listener : all) {
            listener.transmitted(frame, airtime);
        }
    }

    @Override
    public void overheadTransmitted(Frame cause, long airtime) {
        for (FrameListener listener : all) {
            listener.overheadTransmitted(cause, airtime);
        }
    }

    @Override
    public void controlDropped(int node) {
        for (FrameListener listener : all) {
            listener.controlDropped(node);
        }
    }
}
