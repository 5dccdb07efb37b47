package org.hoplab.format.ns2;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hoplab.acceptance.Inputs;
import org.hoplab.api.world.Position;
import org.hoplab.engine.Result;
import org.hoplab.engine.Simulation;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Ns2Test {
    private static final String AT_ORIGIN = "$node_(0) set X_ 0\n$node_(0) set Y_ 0\n";

    private final Inputs inputs = new Inputs();

    @ParameterizedTest
    @ValueSource(strings = {"1000000001.000000", "1e12", "Infinity"})
    void aMoveAtAHugeSpeedIsAJump(String speed) {
        Simulation simulation = inputs.trace(AT_ORIGIN + "$ns_ at 4 \"$node_(0) setdest 300 0 " + speed + "\"");

        assertThat(Inputs.at(simulation, 3.999, "0")).isEqualTo(new Position(0, 0));
        assertThat(Inputs.at(simulation, 4.001, "0")).isEqualTo(new Position(300, 0));
    }

    /** 30 m along and 40 m up are 50 m, which take 10 s. */
    @Test
    void aClimbTakesTheTimeOfItsWholeLength() {
        Simulation simulation =
                inputs.trace(AT_ORIGIN + "$node_(0) set Z_ 10\n$ns_ at 2 \"$node_(0) setdest 30 0 50 5\"");

        assertThat(Inputs.at(simulation, 7, "0")).isEqualTo(new Position(15, 0));
        assertThat(inputs.warnings()).contains("1 height");
    }

    @Test
    void disasterAreaAddsAStatusAndSwitchesTheNodesAgent() {
        Simulation simulation = inputs.trace(AT_ORIGIN + """
    $ns_ at 2.0 "$node_(0) setdest 100.0 0.0 5.0 2.0"
    set RoutingAgent [$node_(0) agent 255]
    $ns_ at 2.0 "$RoutingAgent deactivate"
    $ns_ at 9.0 "$RoutingAgent activate"
    """);

        assertThat(Inputs.at(simulation, 4, "0")).isEqualTo(new Position(10, 0));
        assertThat(Inputs.switches(simulation)).containsExactly("2.0 off 0", "9.0 on 0");
    }

    @Test
    void sumosVehiclesHaveNamesAndAreOffOutsideTheirTrips() {
        Simulation simulation = inputs.trace("""
    $node_(flow#1.0) set X_ 0 # first
    $node_(flow#1.0) set Y_ 0
    $node_(bus_a) set X_ 60
    $node_(bus_a) set Y_ 0
    $ns_ at 3.0 "$node_(bus_a) setdest 160 0 10.00"
    $ns_ at 3.0 "$g(bus_a) start"; # SUMO-ID: bus_a
    $ns_ at 8.0 "$g(bus_a) stop"; # SUMO-ID: bus_a
    """);

        assertThat(simulation.scenario().topology().names()).containsExactly("flow#1.0", "bus_a");
        assertThat(Inputs.at(simulation, 5, "bus_a")).isEqualTo(new Position(80, 0));
        assertThat(Inputs.switches(simulation)).containsExactly("0.0 off bus_a", "3.0 on bus_a", "8.0 off bus_a");
    }

    @Test
    void aRelayThatIsSwitchedOffRelaysNothingAndASavedRunDoesNotListThatTwice() {
        String line = IntStream.range(0, 3)
                        .mapToObj(node -> "$node_(%d) set X_ %d; $node_(%1$d) set Y_ 0\n".formatted(node, 200 * node))
                        .collect(Collectors.joining())
                + "$ns_ at 4.95 \"$node_(1) switch OFF\"\n$ns_ at 6 \"$node_(1) off\"\n";
        String traffic = "traffic={type: cbr, from: 0, to: 2, rate: 10pps}";

        Result result = Lab.finish(inputs.trace(line, traffic).scenario()).result();

        assertThat(result.packets().delivered()).isEqualTo(50);
        assertThat(result.scenario().description().get("events")).isEqualTo(List.of());
        assertThat(Lab.finish(inputs.trace(line, traffic, "mobility.outages=false")
                                .scenario())
                        .result()
                        .packets()
                        .delivered())
                .isEqualTo(100);
        assertThat(inputs.warnings()).contains("1 order to switch a node");
    }
}
