package org.hoplab.mac.contentioncore;

import static java.util.Objects.requireNonNull;

import org.hoplab.api.link.Frame;
import org.hoplab.api.link.LinkLayer;
import org.jspecify.annotations.Nullable;

/** What a station has taken from its node and not yet ended: one frame, which it keeps through its retries. */
public class Outbox {
    private final int id;
    private final LinkLayer nodes;
    private final Rules rules;

    private @Nullable Frame frame;
    private int sequence;
    private int shortRetries;
    private int longRetries;

    public Outbox(int id, LinkLayer nodes, Rules rules) {
        this.id = id;
        this.nodes = nodes;
        this.rules = rules;
    }

    /** The medium is won: the frame to try now, if there is any. Only now is a packet chosen. */
    protected @Nullable Frame next() {
        if (frame == null) {
            frame = pull();
            sequence += frame == null ? 0 : 1;
        }
        return frame;
    }

    /** Control goes before data. */
    protected @Nullable Frame pull() {
        Frame control = nodes.pullControl(id);
        Frame pulled = control != null ? control : nodes.pullData(id);
        // Routing that has no way for a packet may have asked for one just now.
        return pulled != null ? pulled : nodes.pullControl(id);
    }

    /** The number of the frame that is being tried. */
    protected int sequence() {
        return sequence;
    }

    /** Whether the attempt is to be a request for a block acknowledgement, in place of the frame. */
    protected boolean asksForBlockAck() {
        return false;
    }

    /** A CTS has come. */
    protected void cleared() {
        shortRetries = 0;
    }

    /** Counts a failed attempt, and returns whether another follows. If none does, {@link #giveUp} is called. */
    protected boolean failed(boolean afterCts) {
        return countFailure(afterCts);
    }

    /** Returns whether the retry limits allow another attempt. */
    protected final boolean countFailure(boolean afterCts) {
        return afterCts ? ++longRetries < rules.longRetryLimit() : ++shortRetries < rules.shortRetryLimit();
    }

    protected void delivered(int receiver) {
        nodes.finished(release(), receiver);
    }

    protected void giveUp() {
        nodes.retriesExhausted(release());
    }

    protected void lost(String reason) {
        nodes.lost(release(), reason);
    }

    /** The node was switched off. */
    protected void clear() {
        forget();
    }

    private Frame release() {
        Frame released = requireNonNull(frame);
        forget();
        return released;
    }

    /** Leaves the frame and its failures behind. */
    protected void forget() {
        frame = null;
        shortRetries = 0;
        longRetries = 0;
    }
}
