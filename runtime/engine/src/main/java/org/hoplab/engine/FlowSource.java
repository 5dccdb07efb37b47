package org.hoplab.engine;

import org.hoplab.api.RandomStream;
import org.hoplab.api.world.Flow;

/** A flow in a run: lets its source emit packets between its start and its stop. */
final class FlowSource extends Scope implements Flow.Outlet {
    private final int index;
    private final Flow spec;
    private final RandomStream random;
    private final Station station;
    private final Tally tally = new Tally();

    FlowSource(Clock clock, int index, Flow spec, RandomStream random, Station station) {
        super(clock, "the traffic from node " + station.name());
        this.index = index;
        this.spec = spec;
        this.random = random;
        this.station = station;
        // Started first, so that it comes before a packet that is due at the same time.
        after(spec.stop(), this::close);
        after(spec.start(), () -> spec.source().begin(this));
    }

    @Override
    public RandomStream random() {
        return random;
    }

    @Override
    public void emit() {
        if (isOpen()) {
            station.generate(this);
        }
    }

    int index() {
        return index;
    }

    Flow spec() {
        return spec;
    }

    Tally tally() {
        return tally;
    }
}
