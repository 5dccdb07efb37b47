package org.hoplab.routing.opportunisticcore;

/**
 * The chance that some candidate hears a frame, built up one candidate at a time. This is P(S | i) of Remark 4 of the
 * D-ORCD paper for one kind of channel, and with no correlation the product of Remark 2.
 *
 * @param correlation the share of frames for which one draw decides all links, so that a link delivers only if every
 *     stronger one does; for the other frames the links are independent
 * @param independently the chance that one of the candidates so far hears a frame of that other kind
 * @param strongest the highest delivery among them
 */
record Hearing(double correlation, double independently, double strongest) {
    static Hearing byNobody(double correlation) {
        return new Hearing(correlation, 0, 0);
    }

    /** The chance that a further candidate hears a frame that those so far all miss. */
    double onlyBy(Relay next) {
        return (1 - correlation) * next.delivery() * (1 - independently)
                + correlation * Math.max(0, next.delivery() - strongest);
    }

    Hearing with(Relay next) {
        return new Hearing(
                correlation,
                independently + next.delivery() * (1 - independently),
                Math.max(strongest, next.delivery()));
    }
}
