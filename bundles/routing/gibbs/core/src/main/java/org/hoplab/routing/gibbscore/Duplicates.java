package org.hoplab.routing.gibbscore;

import java.util.HashMap;
import java.util.Map;
import org.hoplab.api.link.Packet;
import org.hoplab.routing.gibbscore.Messages.SourceRoute;

/**
 * Recognises a packet that a neighbour sends again because it missed the acknowledgements. Over a weak link each packet
 * would otherwise go on as several.
 */
final class Duplicates {
    /** A packet that has been given another path may rightly come by again. */
    private record Arrival(long packet, int detours) {}

    private final Map<Integer, Arrival> lastByNeighbour = new HashMap<>();

    /** A sender repeats a packet before it goes on to the next, so the last from each neighbour is all to remember. */
    boolean isRepeated(Packet packet) {
        if (!(packet.header() instanceof SourceRoute route)) {
            return false;
        }
        Arrival arrival = new Arrival(packet.id(), route.detours());
        return arrival.equals(lastByNeighbour.put(packet.previousHop(), arrival));
    }
}
