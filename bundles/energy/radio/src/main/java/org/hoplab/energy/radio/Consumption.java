package org.hoplab.energy.radio;

import org.hoplab.api.Time;
import org.hoplab.api.Timer;
import org.hoplab.api.energy.Device;
import org.hoplab.api.energy.EnergyModel;
import org.hoplab.api.link.RadioState;

/** One node's radio on an ideal battery, which gives all of its joules at any rate. */
final class Consumption implements EnergyModel {
    /** In watts. */
    record Powers(double transmit, double receive, double idle) {
        double in(RadioState state) {
            return switch (state) {
                case TRANSMITTING -> transmit;
                case RECEIVING -> receive;
                case OFF -> 0;
                default -> idle;
            };
        }
    }

    private final Device device;
    private final Powers powers;
    private final double capacity;
    private final Timer empty;
    private double watts;
    private long since;
    private double joulesBefore;

    Consumption(Device device, Powers powers, double capacity) {
        this.device = device;
        this.powers = powers;
        this.capacity = capacity;
        empty = device.timer(device::runOut);
        enter(RadioState.IDLE);
    }

    @Override
    public void enter(RadioState state) {
        joulesBefore = joules();
        since = device.now();
        watts = powers.in(state);
        if (watts > 0 && Double.isFinite(capacity)) {
            empty.start(Time.ofSeconds((capacity - joulesBefore) / watts));
        } else {
            empty.cancel();
        }
    }

    @Override
    public double joules() {
        return Math.min(capacity, joulesBefore + watts * Time.toSeconds(device.now() - since));
    }
}
