package org.hoplab.mac.wifi;

import org.hoplab.api.link.Frame;
import org.hoplab.api.link.LinkLayer;
import org.jspecify.annotations.Nullable;

/**
 * An outbox whose unicast data goes through a {@link Block}. Control packets go between its attempts.
 */
final class AggregatingOutbox extends RatedOutbox {
    /** How often a subframe is sent to a neighbour that answers, but never gets it. */
    private static final int MOST_TRIES = 30;

    private final int id;
    private final LinkLayer nodes;
    private final Profile profile;
    private final Block block;

    /** A packet that was pulled and cannot join the block. It goes when that is empty. */
    private @Nullable Frame waiting;

    private boolean isBlockTurn;
    private boolean isRetrying;
    private boolean lacksAnswer;

    /** The attempts of the block since a frame was acknowledged. */
    private int failures;

    private int lastSequence;

    AggregatingOutbox(int id, LinkLayer nodes, Profile profile, Neighbours neighbours) {
        super(id, nodes, profile, neighbours);
        this.id = id;
        this.nodes = nodes;
        this.profile = profile;
        block = new Block(nodes, profile);
    }

    Block block() {
        return block;
    }

    @Override
    @Nullable
    Block aggregate() {
        return isBlockTurn ? block : null;
    }

    @Override
    protected @Nullable Frame next() {
        if (!isBlockTurn || !isRetrying) {
            Frame single = super.next();
            isBlockTurn = single == null && !block.isEmpty();
            if (!isBlockTurn) {
                return single;
            }
        }
        if (!lacksAnswer) {
            compose();
        }
        return block.oldest().frame;
    }

    /** What goes outside the block. Data that can begin a block does, and then this is null. */
    @Override
    protected @Nullable Frame pull() {
        if (waiting == null && block.isEmpty()) {
            waiting = super.pull();
        } else {
            Frame control = nodes.pullControl(id);
            if (control != null) {
                return control;
            }
        }
        if (admit() || !block.isEmpty()) {
            return null;
        }
        Frame single = waiting;
        waiting = null;
        return single;
    }

    private boolean admit() {
        if (waiting == null || !block.admits(waiting)) {
            return false;
        }
        block.add(waiting, ++lastSequence);
        waiting = null;
        return true;
    }

    private void compose() {
        Peer link = chooseRate(block.receiver(), failures);
        block.begin();
        if (mode().equals(link.best())) {
            while (block.fill(mode(), limit()) && waiting == null) {
                waiting = nodes.pullMore(block.oldest().frame);
                if (!admit()) {
                    return;
                }
            }
        }
    }

    @Override
    protected boolean asksForBlockAck() {
        return isBlockTurn && lacksAnswer;
    }

    @Override
    protected int sequence() {
        return isBlockTurn && !block.isEmpty() ? block.oldest().sequence : super.sequence();
    }

    @Override
    protected boolean failed(boolean afterCts) {
        if (!isBlockTurn) {
            return super.failed(afterCts);
        }
        isRetrying = true;
        boolean withinLimit = countFailure(afterCts && !lacksAnswer);
        if (lacksAnswer || failedAtRts(afterCts)) {
            return withinLimit;
        }
        if (block.size() > 1) {
            lacksAnswer = true;
            forget();
            return true;
        }
        report(1, 0);
        return peer().control().mayRetry(++failures, withinLimit);
    }

    @Override
    protected void delivered(int receiver) {
        if (!isBlockTurn) {
            super.delivered(receiver);
            return;
        }
        int acknowledged = block.acknowledge();
        report(block.size(), acknowledged);
        failures = acknowledged > 0 ? 0 : failures + 1;
        forgetRetries();
        block.advance();
        boolean isHopeless = !block.isEmpty()
                && block.triesOfOldest() >= Math.max(MOST_TRIES, profile.rules().shortRetryLimit());
        if (isHopeless || (failures > 0 && !peer().control().mayRetry(failures, true))) {
            giveUp();
        }
    }

    @Override
    protected void giveUp() {
        if (!isBlockTurn) {
            super.giveUp();
            return;
        }
        if (lacksAnswer) {
            report(block.size(), 0);
        }
        peer().control().gaveUp();
        forgetAttempts();
        // Its route may have broken too.
        if (waiting != null) {
            nodes.putBack(waiting);
            waiting = null;
        }
        block.giveUp();
    }

    @Override
    protected void clear() {
        super.clear();
        forgetAttempts();
        block.clear();
        waiting = null;
    }

    private void forgetAttempts() {
        forgetRetries();
        isBlockTurn = false;
        failures = 0;
    }

    private void forgetRetries() {
        forget();
        isRetrying = false;
        lacksAnswer = false;
    }
}
