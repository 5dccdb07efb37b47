package org.hoplab.tool.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.hoplab.engine.Simulation;
import org.hoplab.scenario.ActionReader;
import org.hoplab.testkit.CommandContract;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;

class CapacityCommandTest extends CommandContract {
    private final Lab lab = lab();

    @Override
    protected String plugin() {
        return "capacity";
    }

    private double scaleOf(Simulation session) {
        return (Double)
                lab.command("capacity", List.of(), Map.of(), session).json().get("scale");
    }

    /** A node sends 1,000 frames a second, and one in two arrives. */
    @Test
    void takesTheLiveRunAsItIsNow() {
        Simulation session = new Simulation(lab.read("""
                duration: 10s
                topology: {type: line, nodes: 3}
                channel: {type: links, p: 0.5}
                mac: {type: slotted, slot: 1ms}
                routing: static
                traffic: [{type: cbr, from: 0, to: 2, rate: 100pps}]
                """));
        ActionReader typed = new ActionReader(lab, session.scenario(), warning -> {});
        assertThat(scaleOf(session)).isCloseTo(5, within(1e-4));

        session.apply(typed.set("traffic.0.rate", "250pps"));
        assertThat(scaleOf(session)).isCloseTo(2, within(1e-4));

        session.apply(typed.outage(true, List.of("1")));
        assertThat(scaleOf(session)).isZero();
    }
}
