package org.hoplab.api.observer;

import java.util.List;
import org.hoplab.api.Scheduler;
import org.hoplab.api.world.Flow;
import org.hoplab.api.world.Topology;
import org.osgi.annotation.versioning.ProviderType;

/** What an observer is given of its run. The time is the true one, with no node's clock offset. */
@ProviderType
public interface ObservedRun extends Scheduler {
    /** The most points that an observer may {@link #record} in all. */
    int MAX_POINTS = 1_000_000;

    Topology topology();

    /** The flows so far, in the order of the result. */
    List<Flow> flows();

    /** The time at which measuring starts. */
    long warmup();

    /** A flow's goodput so far in bits a second, as the result has it; NaN during the warm-up. */
    double goodput(int flow);

    /** The payload of all flows that has reached its application so far, in the warm-up too. */
    long deliveredBytes();

    /** The data packets at a node, with the one being sent and those that its routing holds. */
    int backlog(int node);

    boolean hasFailed(int node);

    /** Adds a point at the present time to the series of this name. */
    default void record(String name, double value) {
        record(name, now(), value);
    }

    /** The same at another time, such as the end of the interval that the value is about. */
    void record(String name, long time, double value);
}
