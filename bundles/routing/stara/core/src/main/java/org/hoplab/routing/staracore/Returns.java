package org.hoplab.routing.staracore;

/** The acknowledgements and losses of the packets that were sent by one choice, since the last update. */
final class Returns {
    private double totalDelay;
    private int acknowledged;
    private int lost;
    private double lastMean = Double.NaN;
    private int periodsWithout;
    private double smoothed = Double.NaN;

    void acknowledged(double delay, double forgetting) {
        smoothed = Equations.forget(smoothed, delay, forgetting);
        totalDelay += delay;
        acknowledged++;
    }

    void lost() {
        lost++;
    }

    /** The other choices get their probes before this one gets another. */
    void probed() {
        periodsWithout = 0;
    }

    /** The delay of the survivors when there last were any, or NaN. */
    double lastMean() {
        return lastMean;
    }

    /** For how many updates nothing has come back. */
    int periodsWithout() {
        return periodsWithout;
    }

    /**
     * Ends a period, and returns its mean delay with the penalty for each lost packet, or NaN without any news.
     *
     * @param byPacket whether the delay is that of (1) over all acknowledgements so far, instead of the period's mean
     * @param otherwise stands in for the delay if no packet has ever survived
     */
    double collect(double penalty, boolean byPacket, double otherwise) {
        if (acknowledged > 0) {
            lastMean = byPacket ? smoothed : totalDelay / acknowledged;
        }
        int packets = acknowledged + lost;
        double sample =
                packets == 0 ? Double.NaN : (Double.isNaN(lastMean) ? otherwise : lastMean) + penalty * lost / packets;
        periodsWithout = packets == 0 ? periodsWithout + 1 : 0;
        totalDelay = 0;
        acknowledged = 0;
        lost = 0;
        return sample;
    }
}
