package org.hoplab.routing.pathcore;

/**
 * The routing field of section 4.4 of the CAB paper, which names the sender's next hops. Where whole paths are
 * advertised, a checksum of the rest tells apart paths that begin alike, as an old one in use and its successor can.
 *
 * @param ahead the hops from the receiver on; it is not changed
 * @param isChecked whether the checksum and the two counts are sent
 * @param setbacks how often the packet has had to take a path no shorter than the one it was on
 */
@SuppressWarnings("ArrayRecordComponent")
record RoutingField(int next, int[] ahead, boolean isChecked, short checksum, int hopsLeft, int setbacks)
        implements Directions {
    static RoutingField along(HopPath path, int hopsNamed, int setbacks) {
        return new RoutingField(
                path.next(),
                path.first(hopsNamed),
                path.isKnownWhole(),
                (short) path.rest().label(),
                path.hops() - 1,
                setbacks);
    }

    /** Whether a path of the receiver's goes through the hops that are named. */
    boolean agreesWith(HopPath path) {
        HopPath tail = path;
        for (int i = 1; i < ahead.length; i++) {
            if (tail.hops() == 0 || tail.next() != ahead[i]) {
                return false;
            }
            tail = tail.rest();
        }
        return true;
    }

    boolean identifies(HopPath path) {
        return (!isChecked || ((short) path.label() == checksum && path.hops() == hopsLeft)) && agreesWith(path);
    }

    int setbacksAfter(HopPath taken) {
        return isChecked && taken.hops() > hopsLeft ? setbacks + 1 : setbacks;
    }

    @Override
    public int bytes() {
        return Entry.ADDRESS_BYTES * ahead.length + (isChecked ? 4 : 0);
    }
}
