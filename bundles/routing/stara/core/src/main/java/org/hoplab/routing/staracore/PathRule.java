package org.hoplab.routing.staracore;

/**
 * A member of the family: its rule for the allowed neighbours (section IV). A packet carries a field F, which decides
 * its state at each node, and each state has its own probabilities. The defaults are for a variant with one state.
 */
@FunctionalInterface
public interface PathRule {
    /**
     * Whether a packet in this state may go to a neighbour. One that is closer must always be allowed.
     *
     * @param rise S(j) - S(i): how many hops further from the destination the neighbour is than this node
     */
    boolean allows(int state, int rise);

    default int states() {
        return 1;
    }

    /** F at a source that is so many hops from the destination. */
    default int firstField(int distance) {
        return 0;
    }

    /** The probability that a packet which comes with this F is in this state. */
    default double chance(int state, int field, int distance) {
        return 1;
    }

    /** The F with which a packet in this state leaves. */
    default int nextField(int state, int distance) {
        return 0;
    }

    /** Whether a packet lists the nodes that it has visited, so as to avoid them while distances change. */
    default boolean avoidsRevisits() {
        return false;
    }
}
