package org.hoplab.routing.gibbscore;

import java.util.List;
import org.hoplab.api.link.Message;
import org.hoplab.routing.gamecore.User;

/** What the protocol sends. The paper gives no sizes: these are AODV's, with 4 bytes for each address or number. */
final class Messages {
    private Messages() {}

    /** The header of a data packet, with how often relays have given it another path. */
    record SourceRoute(Path path, int detours) implements Message {
        @Override
        public int bytes() {
            return 4 + path.bytes();
        }
    }

    /** The flooded search. The {@code barred} neighbours of the originator do not take it from there. */
    record Request(int originator, int id, int destination, List<Integer> barred, int hops, int ttl)
            implements Message {
        @Override
        public int bytes() {
            return 24 + 4 * barred.size();
        }
    }

    /** The answer, which grows into a path on its way back. */
    record Reply(int originator, int requestId, Path tail) implements Message {
        @Override
        public int bytes() {
            return 12 + tail.bytes();
        }
    }

    /** Goes back along a path, whose link from {@code from} has broken. */
    record Broken(Path path, int from) implements Message {
        @Override
        public int bytes() {
            return 8 + path.bytes();
        }
    }

    /**
     * Asks the nodes of a path for a flow's repercussion delay.
     *
     * @param pauses whether the flow will stop so that the nodes can measure without it
     */
    record Query(Path path, int flow, long round, User user, int payload, boolean pauses) implements Message {
        @Override
        public int bytes() {
            return 20 + path.bytes();
        }
    }

    /** Comes back along the path; each node adds its repercussion delay. */
    record Report(Query query, double cost) implements Message {
        @Override
        public int bytes() {
            return 4 + query.bytes();
        }
    }
}
