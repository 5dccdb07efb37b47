package org.hoplab.engine.energy;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import org.hoplab.api.RandomStream;
import org.hoplab.api.Timer;
import org.hoplab.api.energy.Device;
import org.hoplab.api.energy.EnergyModel;
import org.hoplab.api.link.RadioState;
import org.hoplab.engine.node.NetworkNode;
import org.hoplab.engine.time.Clock;
import org.hoplab.engine.time.PluginGuard;
import org.jspecify.annotations.Nullable;

/** Tells one node's energy model of each change of state when it happens, and books the joules to the states. */
public final class Meter extends PluginGuard implements Device {
    private final long warmup;
    private final NetworkNode node;
    private final RandomStream random;
    private final Timer change = timer(this::followPlan);
    private final Map<RadioState, Double> booked = new EnumMap<>(RadioState.class);
    private @Nullable EnergyModel model;
    private RadioState state = RadioState.IDLE;
    private double lastReading;
    private OptionalLong diedAt = OptionalLong.empty();

    private RadioState planned = RadioState.IDLE;
    private long plannedFrom;
    private long plannedUntil;

    Meter(Clock clock, String plugin, long warmup, NetworkNode node, RandomStream random) {
        super(clock, () -> plugin + " at node " + node.name());
        this.warmup = warmup;
        this.node = node;
        this.random = random;
    }

    void start(Function<Device, EnergyModel> factory) {
        guard(() -> model = requireNonNull(factory.apply(this)));
        after(warmup, () -> {
            lastReading = reading();
            booked.clear();
        });
    }

    void plan(RadioState next, long from, long until) {
        if (state != RadioState.OFF) {
            planned = next;
            plannedFrom = from;
            plannedUntil = until;
            followPlan();
        }
    }

    private void followPlan() {
        long now = now();
        enter(now >= plannedFrom && now < plannedUntil ? planned : RadioState.IDLE);
        if (now < plannedUntil) {
            change.start((now < plannedFrom ? plannedFrom : plannedUntil) - now);
        } else {
            change.cancel();
        }
    }

    void switchTo(boolean on) {
        if (on == (state == RadioState.OFF)) {
            change.cancel();
            enter(on ? RadioState.IDLE : RadioState.OFF);
        }
    }

    private void enter(RadioState next) {
        if (next != state) {
            double reading = reading();
            booked.merge(state, reading - lastReading, Double::sum);
            lastReading = reading;
            state = next;
            guard(() -> requireNonNull(model).enter(next));
        }
    }

    private double reading() {
        double joules = ask(() -> requireNonNull(model).joules(), lastReading);
        if (joules >= lastReading && Double.isFinite(joules)) {
            return joules;
        }
        blame("its joules went from " + lastReading + " to " + joules);
        return lastReading;
    }

    /** What the node has consumed in a state after the warm-up. */
    public double joulesIn(RadioState wanted) {
        return now() <= warmup ? 0 : booked.getOrDefault(wanted, 0.0) + (wanted == state ? reading() - lastReading : 0);
    }

    public OptionalLong diedAt() {
        return diedAt;
    }

    @Override
    public int id() {
        return node.id();
    }

    @Override
    public RandomStream random() {
        return random;
    }

    @Override
    public void runOut() {
        if (diedAt.isEmpty()) {
            diedAt = OptionalLong.of(now());
            after(0, node::die);
        }
    }
}
