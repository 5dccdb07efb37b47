package org.hoplab.engine;

/** Takes 802.11 frames, each behind a radiotap header, as they go on the air. */
@FunctionalInterface
public interface CaptureSink {
    void frame(long time, int sender, byte[] bytes);
}
