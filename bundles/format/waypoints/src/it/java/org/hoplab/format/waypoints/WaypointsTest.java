package org.hoplab.format.waypoints;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.hoplab.acceptance.Inputs;
import org.hoplab.api.world.Position;
import org.hoplab.engine.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WaypointsTest {
    private final Inputs inputs = new Inputs();

    @Test
    void theOneCountsFromItsBoundsAndGoesStraightBetweenSamples() {
        Simulation simulation = inputs.trace(
                "1600000000 1600000020 100 500 0 500\n1600000000 p1 110 10\n1600000000 p2 200 40\n1600000010 p1 160 10\n");

        assertThat(Inputs.at(simulation, 5, "p1")).isEqualTo(new Position(35, 10));
        assertThat(Inputs.at(simulation, 5, "p2")).isEqualTo(new Position(100, 40));
    }

    @Test
    void coojasMotesJumpToEachSampleInAnyOrderOfLines() {
        Simulation simulation = inputs.trace("# mote time x y\n1 0.0 2 0\n0 2.5 9 9\n0 0.0 1 0\n");

        assertThat(simulation.scenario().topology().names()).containsExactly("0", "1");
        assertThat(Inputs.at(simulation, 2.4, "0")).isEqualTo(new Position(1, 0));
        assertThat(Inputs.at(simulation, 2.6, "0")).isEqualTo(new Position(9, 9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    0 0 10 10~0 1 200 40~10 0 60 10~10 1 200 40 | needs its first line
    0 10 10 5~1 200 40 5~2 60 10 5              | a table needs a header
    0 20 0 500 0 500~0 a 1 2~5 a 1              | 3: expected time id x y
    """)
    void otherColumnsDoNotPassForSamples(String lines, String message) {
        assertThatThrownBy(() -> inputs.trace(lines.replace('~', '\n'))).hasMessageContaining(message);
    }

    /** Twelve numbers would make four waypoints of three, too. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    '#3D~0.0 50 20 30 10.0 70 20 30 20.0 70 20 30'         | 1 height   | ''
    0.0 50 20 30 10.0 70 20 30 20.0 70 20 30               | t x y z    | ''
    0.0 50 20 0.0 10.0 70 20 2.0 20.0 70 20 1.0            | status     | 10.0 off 0;20.0 on 0
    '#3D~0.0 50 20 0 0.0 10.0 70 20 0 2.0 20.0 70 20 0 0'  | status     | 10.0 off 0
    """)
    void bonnMotionsWaypointsMayHaveAHeightOrAStatus(String lines, String note, String switches) {
        Simulation simulation = inputs.trace(lines.replace('~', '\n'));

        assertThat(Inputs.at(simulation, 5, "0")).isEqualTo(new Position(60, 20));
        assertThat(String.join(";", Inputs.switches(simulation))).isEqualTo(switches);
        assertThat(inputs.warnings()).contains(note);
    }
}
