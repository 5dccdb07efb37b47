package org.hoplab.routing.opportunisticcore;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hoplab.api.link.Links;
import org.hoplab.api.routing.Air;

/** The mean times that the MAC expects for a node's hops, in units of a unicast exchange that loses nothing. */
final class HopTimes {
    private final Air air;
    private final int bytes;
    private final double unit;
    private final Links forward;
    private final IntToDoubleFunction reverse;
    private final List<Long> unicastTimes;
    private final boolean plainUnicast;

    /** By link, and 0 until it is asked for. */
    private final double[] alone;

    private final double[] order;

    /** Takes the delivery to each neighbour and of its answers, and each link's time at the rate chosen for it. */
    HopTimes(
            Air air,
            int bytes,
            Links forward,
            IntToDoubleFunction reverse,
            List<Long> unicastTimes,
            boolean plainUnicast) {
        this.air = air;
        this.bytes = bytes;
        this.forward = forward;
        this.reverse = reverse;
        this.unicastTimes = unicastTimes;
        this.plainUnicast = plainUnicast;
        unit = (double) air.attemptTime(bytes);
        alone = new double[forward.size()];
        order = new double[forward.size()];
    }

    /** A whole hop with this neighbour as the only candidate. */
    double alone(int neighbour) {
        int link = forward.indexOf(neighbour);
        if (alone[link] == 0) {
            double back = reverse.applyAsDouble(neighbour);
            alone[link] = plainUnicast
                    ? air.deliveryTime(bytes, forward.value(link), back)
                            / unit
                            * ((double) unicastTimes.get(link) / unit)
                    : anycast(1, forward.value(link) * back) + order(neighbour);
        }
        return alone[link];
    }

    /** The attempts until one of so many candidates answers, if each attempt has this chance. */
    double anycast(int candidates, double success) {
        return air.anycastTime(bytes, candidates, success) / unit;
    }

    /** The forwarding order to a neighbour. */
    double order(int neighbour) {
        int link = forward.indexOf(neighbour);
        if (order[link] == 0) {
            order[link] = air.orderTime(forward.value(link), reverse.applyAsDouble(neighbour)) / unit;
        }
        return order[link];
    }
}
