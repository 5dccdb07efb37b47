package org.hoplab.scenario;

import java.util.Map;

/** Something done to a running simulation, by a scenario's {@code events} or from the shell. */
public sealed interface Action permits Swap, Outage {
    /** Its keys in an event, with every default filled in. */
    Map<String, Object> description();

    /** What happened, in a few words. */
    String summary();
}
