package org.hoplab.engine;

import org.hoplab.api.RandomStream;
import org.hoplab.api.Time;
import org.hoplab.api.Timer;
import org.hoplab.api.world.Flow;

/** A flow in a run: lets its source emit packets between its start and its stop. */
final class FlowSource extends Scope implements Flow.Outlet {
    private final int index;
    private final Flow spec;
    private final RandomStream random;
    private final Station station;
    private final Tally tally = new Tally();
    private final Tally classTally;
    private final Admission admission;
    private final Timer refiller = timer(this::topUp);
    private int backlog;
    private int atSource;

    FlowSource(Clock clock, int index, Flow spec, RandomStream random, Station station, Tally classTally) {
        super(clock, "the traffic from node " + station.name());
        this.index = index;
        this.spec = spec;
        this.random = random;
        this.station = station;
        this.classTally = classTally;
        admission = new Admission(this, () -> after(0, this::begin));
        // Started first, so that it comes before a packet that is due at the same time.
        after(spec.stop(), this::close);
        after(spec.start(), this::start);
    }

    private void start() {
        station.start(this);
        if (spec.bandwidth().isEmpty()) {
            begin();
        }
    }

    private void begin() {
        spec.source().begin(this);
    }

    @Override
    public RandomStream random() {
        return random;
    }

    @Override
    public void emit() {
        if (isOpen()) {
            atSource++;
            station.generate(this);
        }
    }

    @Override
    public void keepBacklog(int packets) {
        if (backlog == 0 && packets > 0) {
            station.addSaturated(this);
        }
        backlog = packets;
        refill(0);
    }

    void refill(long delay) {
        if (delay == 0 || !refiller.isRunning()) {
            refiller.start(delay);
        }
    }

    /** One packet an event, so that the flows of a node take turns at a short queue. */
    private void topUp() {
        if (atSource < backlog && station.hasRoomFor(spec.bytes())) {
            int before = atSource;
            emit();
            refill(atSource > before ? 0 : Time.MILLISECOND);
        }
    }

    /** One of this flow's packets is no longer at its source. */
    void left() {
        atSource--;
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

    Tally classTally() {
        return classTally;
    }

    Admission admission() {
        return admission;
    }
}
