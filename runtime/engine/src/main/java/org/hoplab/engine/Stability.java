package org.hoplab.engine;

/** Whether a run's delay is a property of the network, or of how long it ran and how much its queues hold. */
public enum Stability {
    STABLE(""),
    GROWING("the backlog keeps growing, so the delay depends on the run's length"),
    FULL("a queue stays full, so the delay depends on the queue's limit"),
    UNFINISHED("many packets are still in flight, so delivery and delay depend on the run's length");

    private final String explanation;

    Stability(String explanation) {
        this.explanation = explanation;
    }

    public boolean isUnstable() {
        return this != STABLE;
    }

    /** Whether packets that had not arrived by the end would have raised the delay. */
    public boolean understatesDelay() {
        return this == GROWING || this == UNFINISHED;
    }

    /** Why the run is unstable; empty if it is not. */
    public String explanation() {
        return explanation;
    }
}
