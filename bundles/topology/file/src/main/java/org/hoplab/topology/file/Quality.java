package org.hoplab.topology.file;

import java.util.OptionalDouble;

/** What a file says of one direction of a link. A delivery of 0 is no link. */
record Quality(double delivery, OptionalDouble bandwidth) {
    /** ETX is 1 / (forward * reverse), which cannot be told apart again, so they are taken to be equal. */
    static double deliveryOfEtx(double etx) {
        return 1 / Math.sqrt(Math.max(etx, 1));
    }

    Quality better(Quality other) {
        return other.delivery > delivery ? other : this;
    }
}
