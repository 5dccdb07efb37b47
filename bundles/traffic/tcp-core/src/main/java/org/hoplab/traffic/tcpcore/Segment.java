package org.hoplab.traffic.tcpcore;

import java.util.List;

/** What the two ends tell each other. */
sealed interface Segment {
    /** 20 bytes, and 12 for the timestamps of RFC 7323. */
    int HEADER_BYTES = 32;

    /** A SYN's further options are the segment size, the window scale and leave to use SACK. */
    int SYN_HEADER_BYTES = 40;

    /** The TCP header and the payload. */
    int bytes();

    record Syn(long sentAt) implements Segment {
        @Override
        public int bytes() {
            return SYN_HEADER_BYTES;
        }
    }

    /** Answers the SYN that was sent at {@code echo}. */
    record SynAck(long echo) implements Segment {
        @Override
        public int bytes() {
            return SYN_HEADER_BYTES;
        }
    }

    /** The last segment of a transfer carries the FIN. */
    record Data(long number, int payload, boolean isLast, long sentAt) implements Segment {
        @Override
        public int bytes() {
            return HEADER_BYTES + payload;
        }
    }

    /**
     * An acknowledgement.
     *
     * @param expected the first segment that is missing
     * @param blocks later segments that have arrived
     * @param echo when the segment was sent that this answers
     */
    record Ack(long expected, List<Ranges.Range> blocks, long echo) implements Segment {
        /** All that fit beside the timestamps (RFC 2018, section 3). */
        static final int MAX_BLOCKS = 3;

        @Override
        public int bytes() {
            return HEADER_BYTES + (blocks.isEmpty() ? 0 : 4 + 8 * blocks.size());
        }
    }

    /** The sender's acknowledgement of the receiver's SYN or FIN. It takes airtime, but nothing waits for it. */
    record Confirmation() implements Segment {
        @Override
        public int bytes() {
            return HEADER_BYTES;
        }
    }
}
