package org.hoplab.engine.energy;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.hoplab.api.RandomStream;
import org.hoplab.api.energy.Device;
import org.hoplab.api.energy.EnergyModel;
import org.hoplab.api.energy.EnergyPlugin;
import org.hoplab.api.link.RadioState;
import org.hoplab.engine.link.RadioListener;
import org.hoplab.engine.node.Nodes;
import org.hoplab.engine.time.Clock;
import org.hoplab.scenario.Choice;

/** The energy meters of all nodes. A run without an energy model has none. */
public final class Meters implements RadioListener {
    private final List<Meter> meters;

    public Meters(Choice<EnergyPlugin> model, Clock clock, long warmup, Nodes nodes, IntFunction<RandomStream> random) {
        meters = nodes.all().stream()
                .map(node -> new Meter(clock, model.id(), warmup, node, random.apply(node.id())))
                .toList();
        Function<Device, EnergyModel> factory = model.plugin().configure(model.settings());
        meters.forEach(meter -> meter.start(factory));
    }

    /** By node. */
    public List<Meter> all() {
        return meters;
    }

    @Override
    public void planned(int node, RadioState state, long from, long until) {
        meters.get(node).plan(state, from, until);
    }

    @Override
    public void switched(int node, boolean on) {
        meters.get(node).switchTo(on);
    }
}
