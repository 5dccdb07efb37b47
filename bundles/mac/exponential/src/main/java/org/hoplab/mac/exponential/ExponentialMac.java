package org.hoplab.mac.exponential;

import java.util.List;
import java.util.stream.IntStream;
import org.hoplab.api.QueueLimit;
import org.hoplab.api.Time;
import org.hoplab.api.link.LinkLayer;
import org.hoplab.api.link.Mac;

/** The nodes of Coucheney, Gaujal and Touati (section V): independent servers, with control packets beside the data. */
final class ExponentialMac implements Mac {
    private final Options options;
    private final List<Sender> senders;

    ExponentialMac(LinkLayer nodes, Options options) {
        this.options = options;
        senders = IntStream.range(0, nodes.nodeCount())
                .mapToObj(node -> new Sender(nodes, node, options))
                .toList();
    }

    @Override
    public void wake(int node) {
        senders.get(node).wake();
    }

    @Override
    public void outranked(int node) {
        senders.get(node).outranked();
    }

    @Override
    public void nodeFailed(int node) {
        senders.get(node).fail();
    }

    @Override
    public QueueLimit queueLimit() {
        return options.queue();
    }

    @Override
    public long attemptTime(int bytes) {
        return Time.ofSeconds(1 / options.serviceRate());
    }

    /** Acknowledgements are never lost. */
    @Override
    public double deliveryTime(int bytes, double forward, double reverse) {
        return (double) attemptTime(bytes) / forward;
    }

    @Override
    public long broadcastTime(int bytes) {
        return 0;
    }

    @Override
    public long busyTime(int node) {
        return senders.get(node).busyTime();
    }
}
