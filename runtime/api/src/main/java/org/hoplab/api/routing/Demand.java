package org.hoplab.api.routing;

import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/** A flow as the router of its source meets it. One that asks for a bandwidth generates nothing until it is admitted. */
@ProviderType
public interface Demand {
    /** As in {@code Packet.flow()}. */
    int flow();

    int destination();

    /** The payload of each packet. */
    int bytes();

    /** The bits a second that it asks for. */
    OptionalDouble bandwidth();

    /** Says what bandwidth the router expects the flow to get. The result shows the last one given. */
    void estimate(double bitsPerSecond);

    /** The first answer is final. */
    void admit();

    /** Has no effect on a flow that asks for no bandwidth. */
    void reject();
}
