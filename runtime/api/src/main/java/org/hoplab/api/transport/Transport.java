package org.hoplab.api.transport;

import org.hoplab.api.world.Flow;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The source of a flow whose two ends exchange segments. Routing treats both ends as destinations, and the flow's
 * goodput is what the transport reports as {@linkplain Exchange#delivered delivered}.
 */
@ConsumerType
@FunctionalInterface
public interface Transport extends Flow.Source {
    /** Called at the flow's start, in place of {@link #begin}. */
    void open(Exchange exchange);

    @Override
    @SuppressWarnings("FunctionalInterfaceMethodChanged") // A Flow holds a Source, so a transport must be one.
    default void begin(Flow.Outlet outlet) {
        throw new UnsupportedOperationException("a transport is opened with an exchange");
    }
}
