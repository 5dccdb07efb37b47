package org.hoplab.routing.staracore;

import java.util.List;
import org.hoplab.routing.distancecore.Distance;

/**
 * A node's distance S to one destination. As in DSDV, a node only ever takes a distance that supersedes its last, so
 * the distances along any path descend and cannot count to infinity. Unlike in DSDV, the destination issues a new
 * sequence number only when a node that has lost its route asks for one. So while links last, S only falls, to the
 * true distance, and a lost advertisement changes nothing.
 */
final class HopDistance {
    private Distance last;
    private boolean reachable;
    private int wanted;

    HopDistance(int destination) {
        last = new Distance(destination, 0, Distance.UNREACHABLE);
    }

    Distance current() {
        return reachable ? last : new Distance(last.destination(), last.sequence(), Distance.UNREACHABLE);
    }

    boolean isReachable() {
        return reachable;
    }

    int hops() {
        return last.hops();
    }

    int wanted() {
        return wanted;
    }

    /** Whether a neighbour's distance can be compared with this one: no packet may go to an older sequence number. */
    boolean admits(Way way) {
        return reachable && way.isOpen() && way.sequence() >= last.sequence();
    }

    /** Takes the shortest way that cannot lead back here. Returns whether the neighbours should hear of it soon. */
    boolean choose(List<Way> ways) {
        Distance best = null;
        for (Way way : ways) {
            Distance offered = way.distance();
            if (way.isOpen() && offered.supersedes(last) && (best == null || isBetter(offered, best))) {
                best = offered;
            }
        }
        Distance before = current();
        boolean wasWaiting = wanted > last.sequence();
        if (best != null) {
            last = best.oneHopFurther();
        } else if (reachable) {
            wanted = Math.max(wanted, following(last.sequence()));
        }
        reachable = best != null;
        return current().hops() != before.hops() || (wasWaiting && wanted <= last.sequence());
    }

    private static boolean isBetter(Distance one, Distance other) {
        return one.hops() < other.hops() || (one.hops() == other.hops() && one.sequence() > other.sequence());
    }

    /** A destination's numbers are even, as in DSDV. */
    private static int following(int sequence) {
        return sequence + 2;
    }

    /** Passes a request on towards the destination, or answers it. Returns whether the neighbours should hear soon. */
    boolean hearRequest(Advertisement.Entry entry) {
        if (!reachable || entry.distance().hops() <= last.hops()) {
            return false;
        }
        boolean news = entry.wanted() > wanted || entry.wanted() <= last.sequence();
        wanted = Math.max(wanted, entry.wanted());
        return news;
    }
}
