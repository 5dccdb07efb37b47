package org.hoplab.mac.exponential;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hoplab.api.Time;
import org.hoplab.api.Timer;
import org.hoplab.api.link.Channel;
import org.hoplab.api.link.Footprint;
import org.hoplab.api.link.Frame;
import org.hoplab.api.link.LinkLayer;
import org.jspecify.annotations.Nullable;

/**
 * One node's server. An attempt goes on the air at the end of its service, so one that is preempted is neither heard
 * nor counted. The service time has no memory, so a fresh draw afterwards is the same as resuming.
 */
final class Sender {
    private final LinkLayer nodes;
    private final int node;
    private final Options options;
    private final Timer pull;
    private final Timer preemption;
    private final Timer serviceEnd;
    private @Nullable Frame inService;
    private long serviceStart;
    private long busyBefore;
    /** The service since the last completed attempt. */
    private long unreported;
    /** Tells the control packets from before a failure. */
    private int failures;

    Sender(LinkLayer nodes, int node, Options options) {
        this.nodes = nodes;
        this.node = node;
        this.options = options;
        pull = nodes.timer(this::pull);
        preemption = nodes.timer(this::preempt);
        serviceEnd = nodes.timer(this::complete);
    }

    void wake() {
        if (!pull.isRunning()) {
            pull.start(0);
        }
    }

    void outranked() {
        preemption.start(0);
    }

    void fail() {
        failures++;
        pull.cancel();
        if (inService != null) {
            endService();
        }
    }

    long busyTime() {
        return busyBefore + (inService == null ? 0 : nodes.now() - serviceStart);
    }

    private void pull() {
        Frame data = inService == null ? nodes.pullData(node) : null;
        if (data != null) {
            serve(data);
        }
        for (Frame control = nodes.pullControl(node); control != null; control = nodes.pullControl(node)) {
            sendControl(control);
        }
    }

    private void serve(Frame data) {
        inService = data;
        serviceStart = nodes.now();
        serviceEnd.start(Math.max(1, Time.ofSeconds(nodes.random(node).exponential(1 / options.serviceRate(node)))));
    }

    private Frame endService() {
        Frame data = requireNonNull(inService);
        unreported += nodes.now() - serviceStart;
        busyBefore = busyTime();
        inService = null;
        serviceEnd.cancel();
        preemption.cancel();
        return data;
    }

    private void preempt() {
        nodes.putBack(endService());
    }

    private void complete() {
        boolean outranked = preemption.isRunning();
        Frame data = endService();
        long airtime = unreported;
        unreported = 0;
        if (!attempt(data, airtime)) {
            if (outranked || data.isReconsidered()) {
                nodes.putBack(data);
            } else {
                serve(data);
            }
        }
    }

    private void sendControl(Frame control) {
        int failuresBefore = failures;
        nodes.after(options.controlDelay(), () -> {
            if (failures == failuresBefore && !attempt(control, 0)) {
                sendControl(control);
            }
        });
    }

    /** Returns whether the frame has ended. */
    private boolean attempt(Frame frame, long airtime) {
        nodes.transmitted(frame, airtime);
        Footprint footprint = nodes.channel().transmit(node, Channel.ANY_RATE);
        int[] hearers = IntStream.range(0, footprint.size())
                .filter(footprint::isDecodable)
                .map(footprint::node)
                .toArray();
        int bestRank = frame.candidateCount();
        for (int hearer : hearers) {
            nodes.heard(hearer, frame);
            int rank = frame.rankOf(hearer);
            bestRank = rank < 0 ? bestRank : Math.min(bestRank, rank);
        }
        if (frame.candidateCount() == 0) {
            Arrays.stream(hearers).forEach(hearer -> nodes.accept(hearer, frame));
            nodes.finished(frame, Frame.EVERYONE);
        } else if (bestRank < frame.candidateCount()) {
            nodes.accept(frame.candidate(bestRank), frame);
            nodes.finished(frame, frame.candidate(bestRank));
        } else if (frame.attempts() >= options.retryLimit()) {
            nodes.retriesExhausted(frame);
        } else {
            return false;
        }
        return true;
    }
}
