package org.hoplab.routing.opportunisticcore;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** How a node chooses its candidates, and what a hop costs it. Relays come cheapest first, and never none. */
public interface Selection {
    /** The cost of passing a packet to this relay alone: the link's term in the ETX of equation (12). */
    double alone(Relay relay);

    /** Equation (7): the set for a node that has so many packets to pass on. */
    Candidates best(List<Relay> byCost, double packets);

    /** With the further relays that cost less than the node then does, if a candidate more is free. */
    Candidates filled(Candidates chosen, List<Relay> byCost, ToDoubleFunction<Candidates> ownCost);

    /** For backpressure: of relays that all score below {@code own}, the set by which the score falls fastest. */
    Candidates steepest(List<Relay> byCost, double own);
}
