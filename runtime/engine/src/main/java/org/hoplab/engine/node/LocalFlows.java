package org.hoplab.engine.node;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.hoplab.api.routing.Router;

/** The flows whose source is one node. It tells that node's router of them, and them of room in the queue. */
public final class LocalFlows {
    private final Supplier<AgentGuard<Router>> router;
    private final List<LocalFlow> started = new ArrayList<>();
    private final List<LocalFlow> saturated = new ArrayList<>();

    LocalFlows(Supplier<AgentGuard<Router>> router) {
        this.router = router;
    }

    public void start(LocalFlow flow) {
        started.add(flow);
        announce(flow);
    }

    public void end(LocalFlow flow) {
        saturated.remove(flow);
        if (started.remove(flow)) {
            router.get().call(agent -> agent.flowEnded(flow.demand()));
        }
    }

    /** Notes a flow that wants to hear when there is room. */
    public void addSaturated(LocalFlow flow) {
        saturated.add(flow);
    }

    void refill(long delay) {
        for (LocalFlow flow : saturated) {
            flow.refill(delay);
        }
    }

    /** Hands the running flows to a new router. */
    void announceAll() {
        started.removeIf(flow -> !flow.isOpen() || flow.isRejected());
        started.forEach(this::announce);
    }

    private void announce(LocalFlow flow) {
        router.get().call(agent -> agent.flowStarted(flow.demand()));
    }
}
