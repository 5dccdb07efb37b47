package org.hoplab.engine;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hoplab.api.Time;
import org.hoplab.api.link.RadioState;
import org.hoplab.engine.energy.Meter;

/**
 * What the nodes have consumed after the warm-up.
 *
 * @param nodes by id
 * @param deliveredBits the payload that arrived in the same time
 */
public record EnergyResult(List<Consumed> nodes, long deliveredBits) {
    /** A node's joules, in all and by the state of its radio. A death counts in the warm-up too. */
    public record Consumed(double joules, double transmit, double receive, double idle, OptionalDouble diedS) {
        static Consumed of(Meter meter) {
            return new Consumed(
                    Arrays.stream(RadioState.values())
                            .mapToDouble(meter::joulesIn)
                            .sum(),
                    meter.joulesIn(RadioState.TRANSMITTING),
                    meter.joulesIn(RadioState.RECEIVING),
                    meter.joulesIn(RadioState.IDLE),
                    meter.diedAt().stream().mapToDouble(Time::toSeconds).findAny());
        }
    }

    public EnergyResult {
        nodes = List.copyOf(nodes);
    }

    /** All nodes together, with the time of the first death. */
    public Consumed total() {
        return new Consumed(
                sum(Consumed::joules),
                sum(Consumed::transmit),
                sum(Consumed::receive),
                sum(Consumed::idle),
                deaths().min());
    }

    public long deadNodes() {
        return deaths().count();
    }

    public OptionalDouble joulesPerBit() {
        return deliveredBits == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(sum(Consumed::joules) / (double) deliveredBits);
    }

    private DoubleStream deaths() {
        return nodes.stream().flatMapToDouble(node -> node.diedS.stream());
    }

    private double sum(ToDoubleFunction<Consumed> figure) {
        return nodes.stream().mapToDouble(figure).sum();
    }
}
