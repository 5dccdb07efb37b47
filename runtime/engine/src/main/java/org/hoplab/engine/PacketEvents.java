package org.hoplab.engine;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hoplab.api.link.Frame;
import org.hoplab.engine.PacketEvent.Step;
import org.hoplab.engine.packet.FrameListener;
import org.hoplab.engine.packet.PacketCopy;
import org.hoplab.engine.packet.PacketListener;
import org.hoplab.engine.time.Clock;

/** Turns what the layers report of data packets into {@link PacketEvent}s. */
record PacketEvents(Clock clock, Consumer<PacketEvent> sink) implements PacketListener, FrameListener {
    @Override
    public void generated(PacketCopy copy) {
        report(Step.GENERATED, copy, List.of(), "");
    }

    @Override
    public void transmitted(Frame frame, long airtime) {
        if (frame.packet() instanceof PacketCopy copy) {
            report(
                    Step.SENT,
                    copy,
                    IntStream.range(0, frame.candidateCount())
                            .mapToObj(frame::candidate)
                            .toList(),
                    "");
        }
    }

    @Override
    public void received(PacketCopy copy, boolean duplicate) {
        report(Step.RECEIVED, copy, List.of(copy.previousHop()), "");
    }

    @Override
    public void delivered(PacketCopy copy) {
        report(Step.DELIVERED, copy, List.of(), "");
    }

    @Override
    public void dropped(PacketCopy copy, String reason) {
        report(Step.DROPPED, copy, List.of(), reason);
    }

    private void report(Step step, PacketCopy copy, List<Integer> peers, String reason) {
        sink.accept(new PacketEvent(
                clock.now(),
                step,
                copy.id(),
                copy.flow(),
                copy.source(),
                copy.destination(),
                copy.bytes(),
                copy.node(),
                peers,
                copy.hops(),
                reason));
    }
}
