package org.hoplab.channel.itm.model;

/** Which kinds of variability are pooled under one quantile. */
public enum VariabilityMode {
    /** Time and location are pooled with situation. */
    SINGLE_MESSAGE,
    /** Location is pooled with situation. */
    ACCIDENTAL,
    /** Location is pooled with time. */
    MOBILE,
    /** Each has a quantile of its own. */
    BROADCAST;

    public boolean usesTimeQuantile() {
        return this != SINGLE_MESSAGE;
    }

    public boolean usesLocationQuantile() {
        return this == BROADCAST;
    }
}
