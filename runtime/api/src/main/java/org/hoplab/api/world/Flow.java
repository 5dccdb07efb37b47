package org.hoplab.api.world;

import java.util.OptionalDouble;
import org.hoplab.api.RandomStream;
import org.hoplab.api.Scheduler;
import org.hoplab.api.Time;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Packets from one node to another.
 *
 * @param bytes the payload of each packet
 * @param trafficClass the priority in queues; 1 is served first
 * @param start when the source begins
 * @param stop the first time at which it generates nothing, or {@link Time#NEVER}
 * @param bandwidth the bits a second that it asks the routing for
 */
public record Flow(
        int from, int to, int bytes, int trafficClass, long start, long stop, OptionalDouble bandwidth, Source source) {
    /** Decides when a flow's packets are generated. It may serve many flows and runs, so it keeps no state itself. */
    @ConsumerType
    @FunctionalInterface
    public interface Source {
        /** Called at the flow's start. */
        void begin(Outlet outlet);

        /** The mean rate in packets a second, if the source has one. */
        default OptionalDouble packetsPerSecond() {
            return OptionalDouble.empty();
        }
    }

    /** A source's handle on its flow. Its timers end at the flow's stop. */
    @ProviderType
    public interface Outlet extends Scheduler {
        /** This flow's own stream, the same under every protocol. */
        RandomStream random();

        /** Generates one packet now. */
        void emit();

        /** From now on generates whatever it takes to keep this many packets at the source, as far as there is room. */
        void keepBacklog(int packets);
    }
}
