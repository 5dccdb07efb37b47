package org.hoplab.engine;

import org.hoplab.api.RandomStream;
import org.hoplab.api.Time;
import org.hoplab.api.Timer;
import org.hoplab.api.world.Flow;

/** A flow in a run: lets its source emit packets between its start and its stop. */
final class FlowSource extends Scope implements Flow.Outlet {
    /** A row of the result, which goes on when the flow is set anew. */
    record Account(int index, RandomStream random, Tally tally, Tally classTally) {}

    private final Flow spec;
    private final Account account;
    private final Station station;
    private final Admission admission;
    private final Timer refiller = timer(this::topUp);
    private int backlog;
    private int atSource;

    FlowSource(World world, String plugin, Flow spec, Account account) {
        super(
                world.clock(),
                () -> plugin + " at node " + world.station(spec.from()).name());
        this.spec = spec;
        this.account = account;
        station = world.station(spec.from());
        admission = new Admission(this, () -> after(0, this::begin));
        // Started first, so that it comes before a packet that is due at the same time.
        after(Math.max(0, spec.stop() - now()), this::close);
        after(Math.max(0, spec.start() - now()), this::start);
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
        return account.random();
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
        if (atSource < backlog && station.hasOwnRoomFor(spec.bytes())) {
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
        return account.index();
    }

    Account account() {
        return account;
    }

    Flow spec() {
        return spec;
    }

    Tally tally() {
        return account.tally();
    }

    Tally classTally() {
        return account.classTally();
    }

    Admission admission() {
        return admission;
    }
}
