package org.hoplab.mac.wifi;

import java.util.ArrayList;
import java.util.List;
import org.hoplab.api.Time;
import org.hoplab.api.link.Frame;
import org.hoplab.api.link.LinkLayer;

/**
 * The window of a block acknowledgement: the packets that a station is sending to one neighbour. It keeps the books of
 * both ends. The neighbour passes packets on in order, so one that overtook another stays here until that has arrived.
 */
final class Block {
    /** A frame in the window. */
    static final class Entry {
        final Frame frame;
        final int sequence;
        private int tries;
        private boolean isReceived;
        private boolean isPassedOn;
        private boolean isAcknowledged;

        private Entry(Frame frame, int sequence) {
            this.frame = frame;
            this.sequence = sequence;
        }

        boolean wasSent() {
            return tries > 0;
        }
    }

    static final int WINDOW = 64;
    static final int ACK_BYTES = 32;

    private static final int DELIMITER_BYTES = 4;
    private static final int MOST_BYTES = 65_535;
    private static final long MOST_TIME = 5484 * Time.MICROSECOND;

    private final LinkLayer nodes;
    private final Profile profile;
    private final List<Entry> window = new ArrayList<>();

    /** Those of the present attempt, and where each ends in it. */
    private final List<Entry> subframes = new ArrayList<>();

    private final int[] ends = new int[WINDOW];

    /** How much of the window was looked at for the present attempt. */
    private int considered;

    Block(LinkLayer nodes, Profile profile) {
        this.nodes = nodes;
        this.profile = profile;
    }

    boolean isEmpty() {
        return window.isEmpty();
    }

    boolean isFull() {
        return window.size() == WINDOW;
    }

    /** It is never acknowledged. */
    Entry oldest() {
        return window.get(0);
    }

    int receiver() {
        return oldest().frame.candidate(0);
    }

    int triesOfOldest() {
        return oldest().tries;
    }

    boolean admits(Frame frame) {
        return RatedOutbox.isUnicast(frame)
                && frame.packet() != null
                && !profile.rules().payloadLimit().refuses(frame)
                && (isEmpty() || (!isFull() && frame.candidate(0) == receiver()));
    }

    void add(Frame frame, int sequence) {
        window.add(new Entry(frame, sequence));
    }

    /** Begins an attempt with the oldest frame alone. */
    void begin() {
        subframes.clear();
        considered = 1;
        ends[0] = endWith(oldest());
        subframes.add(oldest());
    }

    /** Adds what waits in the window to the attempt. Returns whether one more like the last would fit too. */
    boolean fill(Mode mode, double limit) {
        for (; considered < window.size(); considered++) {
            Entry entry = window.get(considered);
            if (!entry.isAcknowledged) {
                if (!fits(entry, mode, limit)) {
                    return false;
                }
                ends[subframes.size()] = endWith(entry);
                subframes.add(entry);
            }
        }
        return !isFull() && fits(subframes.get(subframes.size() - 1), mode, limit);
    }

    private boolean fits(Entry entry, Mode mode, double limit) {
        int bytes = endWith(entry);
        return bytes <= MOST_BYTES && Profile.airtime(mode, bytes, limit) <= MOST_TIME;
    }

    /** A subframe starts at a multiple of four bytes, with a delimiter. */
    private int endWith(Entry entry) {
        int start = subframes.isEmpty() ? 0 : (bytes() + 3) / 4 * 4;
        return start + DELIMITER_BYTES + profile.frameBytes(entry.frame.bytes());
    }

    int size() {
        return subframes.size();
    }

    Entry subframe(int index) {
        return subframes.get(index);
    }

    /** The length of the A-MPDU. */
    int bytes() {
        return ends[subframes.size() - 1];
    }

    /** When a subframe ends, counted from the start of a body that lasts so long. */
    long endOf(int index, long body) {
        return index < 0 ? 0 : (long) ((double) body * ends[index] / bytes());
    }

    /** The attempt goes on the air. */
    void transmitted(long airtime) {
        for (int i = 0; i < subframes.size(); i++) {
            subframes.get(i).tries++;
            nodes.transmitted(subframes.get(i).frame, endOf(i, airtime) - endOf(i - 1, airtime));
        }
    }

    /** The neighbour has decoded the subframes whose bits are set. */
    void received(long intact) {
        for (int i = 0; i < subframes.size(); i++) {
            subframes.get(i).isReceived |= (intact >>> i & 1) == 1;
        }
        for (int i = 0; i < window.size() && window.get(i).isReceived; i++) {
            passOn(window.get(i));
        }
    }

    /** What the neighbour holds, as a block acknowledgement states it: a bit for each frame from the oldest. */
    long bitmap() {
        long bitmap = 0;
        for (int i = 0; i < window.size(); i++) {
            bitmap |= window.get(i).isReceived ? 1L << i : 0;
        }
        return bitmap;
    }

    /** The neighbour's answer has come. Returns how many frames of the attempt it acknowledges. */
    int acknowledge() {
        int count = 0;
        for (Entry entry : subframes) {
            entry.isAcknowledged = entry.isReceived;
            count += entry.isReceived ? 1 : 0;
        }
        return count;
    }

    /** Moves the window past the acknowledged frames at its start. */
    void advance() {
        int done = 0;
        for (; done < window.size() && window.get(done).isAcknowledged; done++) {
            nodes.finished(window.get(done).frame, receiver());
        }
        window.subList(0, done).clear();
    }

    /** Gives up the oldest frame. The neighbour passes on what it holds, and the other packets return to the queue. */
    void giveUp() {
        int receiver = receiver();
        for (Entry entry : window) {
            if (entry.isReceived) {
                passOn(entry);
            }
        }
        for (int i = window.size() - 1; i > 0; i--) {
            Entry entry = window.get(i);
            if (entry.isPassedOn) {
                nodes.finished(entry.frame, receiver);
            } else {
                nodes.putBack(entry.frame);
            }
        }
        Frame oldest = oldest().frame;
        clear();
        nodes.retriesExhausted(oldest);
    }

    /** A node was switched off. If it is the neighbour, it forgets what it held. */
    void forgetAt(int node) {
        if (!isEmpty() && receiver() == node) {
            for (Entry entry : window) {
                entry.isReceived = entry.isPassedOn;
                entry.isAcknowledged &= entry.isPassedOn;
            }
        }
    }

    void clear() {
        window.clear();
    }

    private void passOn(Entry entry) {
        if (!entry.isPassedOn) {
            entry.isPassedOn = true;
            nodes.accept(receiver(), entry.frame);
        }
    }
}
