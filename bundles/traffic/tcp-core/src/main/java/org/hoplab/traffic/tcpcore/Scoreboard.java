package org.hoplab.traffic.tcpcore;

/** What the sender knows of the segments that it has sent: the scoreboard of RFC 6675, whose names the comments give. */
final class Scoreboard {
    static final long NONE = -1;

    private final int duplicateThreshold;
    private final Ranges sacked = new Ranges();

    /** The first segment that is not acknowledged. */
    private long first;

    /** The first that was never sent. */
    private long next;

    /** Below this, a segment that is not known to have arrived counts as lost. */
    private long lostBelow;

    /** Below this, such a segment was sent again: HighRxt. */
    private long resentBelow;

    Scoreboard(int duplicateThreshold) {
        this.duplicateThreshold = duplicateThreshold;
    }

    long first() {
        return first;
    }

    long next() {
        return next;
    }

    long outstanding() {
        return next - first;
    }

    /** Update. Returns how many segments are now known to have arrived that were not before. */
    long update(Segment.Ack ack) {
        long unknown = sacked.missing(first, next);
        ack.blocks().forEach(sacked::add);
        first = Math.max(first, ack.expected());
        sacked.removeBelow(first);
        lostBelow = Math.max(lostBelow, sacked.highest(duplicateThreshold));
        return unknown - sacked.missing(first, next);
    }

    /** IsLost, for the first segment. */
    boolean hasLoss() {
        return first < lostBelow;
    }

    /** SetPipe: the segments that are thought to be in the network. */
    long pipe() {
        return sacked.missing(Math.max(first, lostBelow), next) + sacked.missing(first, resentBelow);
    }

    /** Rule 1 of NextSeg: the first lost segment that was not sent again, or {@link #NONE}. */
    long nextLost() {
        return nextHoleBelow(lostBelow);
    }

    /** Rule 3 of NextSeg: the same for a segment that was overtaken by too few to count as lost. */
    long nextOvertaken() {
        return nextHoleBelow(sacked.highest(1));
    }

    private long nextHoleBelow(long bound) {
        long hole = sacked.firstMissing(Math.max(first, resentBelow));
        return hole < bound ? hole : NONE;
    }

    void sent(long number) {
        if (number == next) {
            next++;
        } else {
            resentBelow = number + 1;
        }
    }

    /** After a timeout. What was selectively acknowledged stays so, since the receiver never discards data. */
    void markAllLost() {
        lostBelow = next;
        resentBelow = first;
    }
}
