package org.hoplab.engine.observer;

import java.util.List;
import java.util.function.Consumer;
import org.hoplab.api.link.Frame;
import org.hoplab.api.observer.Observer;
import org.hoplab.api.observer.ObserverPlugin;
import org.hoplab.engine.packet.FrameListener;
import org.hoplab.engine.packet.FrameListeners;
import org.hoplab.engine.packet.Ledger;
import org.hoplab.engine.packet.PacketCopy;
import org.hoplab.engine.packet.PacketListener;
import org.hoplab.engine.queue.QueueListener;
import org.hoplab.engine.time.PluginGuard;
import org.hoplab.scenario.Choice;

/** The observers in force. It listens to the layers only while there is one, so a run without any pays nothing. */
public final class Observers implements PacketListener, FrameListener, QueueListener {
    private final ObserverHost.Subject subject;
    private final Ledger ledger;
    private final FrameListeners frames;
    private List<ObserverHost> hosts = List.of();

    public Observers(ObserverHost.Subject subject, Ledger ledger, FrameListeners frames) {
        this.subject = subject;
        this.ledger = ledger;
        this.frames = frames;
    }

    /** Puts these observers in force. Those that already are go on; the others end, and their figures with them. */
    public void install(List<Choice<ObserverPlugin>> choices) {
        List<ObserverHost> before = hosts;
        hosts = choices.stream()
                .map(choice -> before.stream()
                        .filter(host -> host.choice().equals(choice))
                        .findFirst()
                        .orElseGet(() -> new ObserverHost(subject, choice)))
                .toList();
        before.stream().filter(host -> !hosts.contains(host)).forEach(PluginGuard::close);
        if (before.isEmpty() && !hosts.isEmpty()) {
            ledger.add(this);
            frames.add(this);
            subject.nodes().all().forEach(node -> node.queue().reportTo(this));
        } else if (hosts.isEmpty() && !before.isEmpty()) {
            ledger.remove(this);
            frames.remove(this);
            subject.nodes().all().forEach(node -> node.queue().reportTo(null));
        }
    }

    public List<ObserverHost> all() {
        return hosts;
    }

    public void happened(String event) {
        tell(observer -> observer.happened(event));
    }

    @Override
    public void generated(PacketCopy copy) {
        tell(observer -> observer.generated(new PacketView(copy)));
    }

    @Override
    public void received(PacketCopy copy, boolean duplicate) {
        tell(observer -> observer.received(new PacketView(copy)));
    }

    @Override
    public void delivered(PacketCopy copy) {
        tell(observer -> observer.delivered(new PacketView(copy)));
    }

    @Override
    public void dropped(PacketCopy copy, String reason) {
        tell(observer -> observer.dropped(new PacketView(copy), reason));
    }

    @Override
    public void transmitted(Frame frame, long airtime) {
        tell(observer -> observer.transmitted(frame, airtime));
    }

    @Override
    public void overheadTransmitted(Frame cause, long airtime) {
        tell(observer -> observer.overheadTransmitted(cause, airtime));
    }

    @Override
    public void queueChanged(int node, int packets) {
        tell(observer -> observer.queueChanged(node, packets));
    }

    private void tell(Consumer<Observer> news) {
        for (ObserverHost host : hosts) {
            host.tell(news);
        }
    }
}
