package org.hoplab.routing.cab;

import java.util.List;
import java.util.stream.Stream;
import org.hoplab.api.link.Message;

/**
 * A message about one flow's reservation, which travels hop by hop along its path.
 *
 * @param hop the place in the path of the node that it is sent to
 * @param offer on the way back from the destination, what the links so far have to offer
 * @param failures how often the MAC has given it up on this hop; that is not sent
 */
record Signal(Kind kind, Request request, int hop, Offer offer, int failures) implements Message {
    enum Kind {
        /** Asks what the path has left beside the admitted flows. */
        ASK,
        ASKED,
        /** Books the path for a moment, and asks what it has left beside all other bookings. */
        HOLD,
        HELD,
        /** Books it for an admitted flow, or renews that. */
        KEEP,
        RELEASE,
        /** Tells the source that a link of the path is gone. */
        BROKEN;

        boolean goesBack() {
            return this == ASKED || this == HELD || this == BROKEN;
        }
    }

    /**
     * @param attempt tells a flow's requests apart
     * @param path from the source to the destination
     * @param rate in bits a second, for packets of the size that the estimates are for
     * @param used the part of it that the flow has been sending
     */
    record Request(int flow, int attempt, List<Integer> path, double rate, double used) {}

    /**
     * @param bandwidths of the last links of the path, in its order
     * @param isUnsettled whether an admitted flow has just come or gone near one of them
     * @param isOutranked whether a flow with a lower number is asking near one of them
     */
    record Offer(List<Double> bandwidths, boolean isUnsettled, boolean isOutranked) {
        static final Offer NONE = new Offer(List.of(), false, false);

        Offer after(double link, boolean unsettled, boolean outranked) {
            return new Offer(
                    Stream.concat(Stream.of(link), bandwidths.stream()).toList(),
                    isUnsettled || unsettled,
                    isOutranked || outranked);
        }
    }

    /** Two bytes each for the flow, the rate, an address and a bandwidth, and four for the rest. */
    @Override
    public int bytes() {
        return 8 + 2 * (request.path().size() + offer.bandwidths().size());
    }
}
