package org.hoplab.api.routing;

import java.util.Map;
import org.hoplab.api.link.Frame;
import org.hoplab.api.link.Message;
import org.osgi.annotation.versioning.ConsumerType;

/** What routers and estimators have in common: each talks to its own kind at other nodes through control packets. */
@ConsumerType
public interface Agent {
    /** Called once, when the plugin is present at every node. */
    default void start() {}

    /** A message from this plugin at a neighbour, broadcast or sent to this node. */
    default void received(int neighbour, Message message) {}

    /** The MAC gave up on a message to a neighbour. */
    default void undelivered(int neighbour, Message message) {}

    /** This node decoded a frame of any plugin, meant for it or not, retransmissions included. */
    default void heard(Frame frame) {}

    /** This node put a frame of any plugin on the air, retransmissions included. */
    default void transmitted(Frame frame) {}

    /**
     * What this node has counted, such as the size of its table. The result has each name's mean, maximum and total over
     * the nodes that give it. Asking must change nothing.
     */
    default Map<String, Double> figures() {
        return Map.of();
    }
}
