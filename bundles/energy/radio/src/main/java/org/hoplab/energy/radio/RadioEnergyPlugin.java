package org.hoplab.energy.radio;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.energy.Device;
import org.hoplab.api.energy.EnergyModel;
import org.hoplab.api.energy.EnergyPlugin;
import org.osgi.service.component.annotations.Component;

/** The default powers are those of ns-3's Wi-Fi radio: 0.380, 0.313 and 0.273 A at 3 V. */
@Component
public final class RadioEnergyPlugin implements EnergyPlugin {
    private static final Type<Double> DRAW = Type.POWER.between(0, 1e6);
    private static final Parameter<Double> TRANSMIT = Parameter.of(
                    "transmit", DRAW, "What a node draws while it transmits")
            .orElse("1.14W");
    private static final Parameter<Double> RECEIVE = Parameter.of(
                    "receive", DRAW, "The same while it receives a frame, whoever that is for")
            .orElse("0.939W");
    private static final Parameter<Double> IDLE = Parameter.of(
                    "idle", DRAW, "The same at all other times while it is on")
            .orElse("0.819W");
    private static final Parameter<Double> BATTERY = Parameter.of(
                    "battery",
                    Type.ENERGY.positive(),
                    "What each node can consume before it dies; no limit if left out")
            .optional();
    private static final Parameter<List<Integer>> MAINS =
            Parameter.of("mains", Type.NODES, "The nodes that need no battery").optional();

    @Override
    public String name() {
        return "radio";
    }

    @Override
    public String summary() {
        return "A constant power for each state of the radio, and a battery that switches its node off";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(TRANSMIT, RECEIVE, IDLE, BATTERY, MAINS);
    }

    @Override
    public Function<Device, EnergyModel> configure(Settings settings) {
        Set<Integer> mains = Set.copyOf(settings.find(MAINS).orElse(List.of()));
        if (!mains.isEmpty() && settings.find(BATTERY).isEmpty()) {
            settings.warn("the energy's mains has no effect without a battery");
        }
        Consumption.Powers powers =
                new Consumption.Powers(settings.get(TRANSMIT), settings.get(RECEIVE), settings.get(IDLE));
        double battery = settings.find(BATTERY).orElse(Double.POSITIVE_INFINITY);
        return device ->
                new Consumption(device, powers, mains.contains(device.id()) ? Double.POSITIVE_INFINITY : battery);
    }
}
