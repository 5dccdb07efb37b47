package org.hoplab.routing.pathcore;

import org.hoplab.api.link.Message;

/**
 * The header of a data packet. The two counts take a byte each, where they are in use.
 *
 * @param ttl the hops that the packet may still make from the receiver on
 * @param backlog the packets for the same destination that the sender has left
 */
record Header(Directions directions, int ttl, int backlog, int bytes) implements Message {}
