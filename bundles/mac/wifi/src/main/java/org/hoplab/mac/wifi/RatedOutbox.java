package org.hoplab.mac.wifi;

import static java.util.Objects.requireNonNull;

import org.hoplab.api.link.Frame;
import org.hoplab.api.link.LinkLayer;
import org.hoplab.api.link.Message;
import org.hoplab.api.rate.Attempt;
import org.hoplab.mac.contentioncore.Outbox;
import org.jspecify.annotations.Nullable;

/** An outbox that gives each attempt a rate, and tells rate control what came of it. */
class RatedOutbox extends Outbox {
    private final int id;
    private final Profile profile;
    private final Neighbours neighbours;

    private Mode mode;
    private double limit = Double.POSITIVE_INFINITY;

    /** The link of the present attempt, if that is unicast. */
    private @Nullable Peer peer;

    private int failures;

    RatedOutbox(int id, LinkLayer nodes, Profile profile, Neighbours neighbours) {
        super(id, nodes, profile.rules());
        this.id = id;
        this.profile = profile;
        this.neighbours = neighbours;
        mode = profile.multicast();
    }

    /** The rate of the present attempt's frame. */
    final Mode mode() {
        return mode;
    }

    /** The most bits a second that its link carries. */
    final double limit() {
        return limit;
    }

    /** The frames of the present attempt, if they go by block acknowledgement. */
    @Nullable
    Block aggregate() {
        return null;
    }

    /** The addressee has decoded the present attempt. */
    final void received(double snr) {
        if (peer != null) {
            peer.received(snr);
        }
    }

    @Override
    protected @Nullable Frame next() {
        Frame frame = super.next();
        if (frame != null && isUnicast(frame)) {
            chooseRate(frame.candidate(0), failures);
        } else if (frame != null) {
            Message message = frame.message();
            boolean isCommon = frame.candidateCount() > 0 || (message != null && message.needsDataRate());
            peer = null;
            mode = isCommon ? profile.common() : profile.multicast();
            limit = Double.POSITIVE_INFINITY;
            for (int rank = 0; rank < frame.candidateCount(); rank++) {
                limit = Math.min(limit, neighbours.limit(id, frame.candidate(rank)));
            }
        }
        return frame;
    }

    static boolean isUnicast(Frame frame) {
        return frame.candidateCount() == 1 && !frame.isAnycast();
    }

    final Peer chooseRate(int receiver, int failuresSoFar) {
        Peer link = neighbours.peer(id, receiver);
        peer = link;
        mode = link.choose(failuresSoFar);
        limit = link.limit();
        return link;
    }

    final Peer peer() {
        return requireNonNull(peer);
    }

    final void report(int frames, int acknowledged) {
        peer().control().attempted(new Attempt(mode, frames, acknowledged, acknowledged > 0 ? peer().snr() : 0));
    }

    /** Whether the attempt that failed got no further than its RTS, which says nothing of the rate. */
    final boolean failedAtRts(boolean afterCts) {
        return profile.rules().rts() && !afterCts;
    }

    @Override
    protected boolean failed(boolean afterCts) {
        boolean withinLimit = super.failed(afterCts);
        if (peer == null || failedAtRts(afterCts)) {
            return withinLimit;
        }
        report(1, 0);
        return peer().control().mayRetry(++failures, withinLimit);
    }

    @Override
    protected void delivered(int receiver) {
        if (peer != null) {
            report(1, 1);
        }
        super.delivered(receiver);
    }

    @Override
    protected void giveUp() {
        if (peer != null) {
            peer.control().gaveUp();
        }
        super.giveUp();
    }

    @Override
    protected void forget() {
        super.forget();
        failures = 0;
    }
}
