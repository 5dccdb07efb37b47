package org.hoplab.engine.link;

import org.hoplab.api.link.RadioState;

/** Hears what the radios do. */
public interface RadioListener {
    /** As the MAC reports it to {@code LinkLayer.radioState}. */
    void planned(int node, RadioState state, long from, long until);

    void switched(int node, boolean on);
}
