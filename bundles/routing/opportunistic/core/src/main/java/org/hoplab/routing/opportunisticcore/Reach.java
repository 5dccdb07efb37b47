package org.hoplab.routing.opportunisticcore;

import org.hoplab.api.link.Links;

/**
 * A node's next hops at one time.
 *
 * @param links for each neighbour that may take data, the chance that an attempt reaches it; never 0
 */
public record Reach(Links links, Selection selection) {}
