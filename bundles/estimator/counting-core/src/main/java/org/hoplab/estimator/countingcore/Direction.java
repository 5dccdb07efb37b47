package org.hoplab.estimator.countingcore;

import org.hoplab.api.Time;

/** The estimate of one direction of a link. */
final class Direction {
    private final Method method;
    private final Ratio reports;
    private final Ratio overheard;
    private long overheardUntil = Long.MIN_VALUE;

    Direction(Method method, Counts sent, Counts heard) {
        this.method = method;
        reports = new Ratio(method.window(), sent.reports(), heard.reports());
        overheard = new Ratio(method.window(), sent.overheard(), heard.overheard());
    }

    void update(Counts sent, Counts heard, long now) {
        reports.update(sent.reports(), heard.reports());
        if (overheard.update(sent.overheard(), heard.overheard())) {
            overheardUntil =
                    now + (long) Math.min((double) method.window() * (double) method.interval(), (double) Time.NEVER);
        }
    }

    /** When nothing has been overheard for as long as the probes remember, they alone count. */
    double delivery(long now) {
        double weight = method.probes() && now >= overheardUntil ? 1 : method.probeWeight();
        return weight * reports.value() + (1 - weight) * overheard.value();
    }

    double reportDelivery() {
        return reports.value();
    }
}
