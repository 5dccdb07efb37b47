package org.hoplab.mobility.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.acceptance.Project;
import org.hoplab.api.InputException;
import org.hoplab.api.Time;
import org.hoplab.api.world.Position;
import org.hoplab.engine.RouteEntry;
import org.hoplab.engine.Simulation;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MobilityTest {
    private static final String NO_TRAFFIC =
            "{duration: 1s, channel: {type: two-ray, range: 250m}, mac: slotted, routing: static}";

    private final Lab lab = Lab.fromClassPath();

    @TempDir
    Path folder;

    private Simulation trace(Path file, String... more) {
        return new Simulation(lab.read(
                NO_TRAFFIC,
                Stream.concat(Stream.of("mobility={type: trace, file: '" + file + "'}"), Stream.of(more))
                        .toArray(String[]::new)));
    }

    private static Position at(Simulation simulation, double seconds, String node) {
        simulation.advanceTo(Time.ofSeconds(seconds));
        return simulation
                .position(simulation.scenario().topology().idOf(node).orElseThrow())
                .orElseThrow();
    }

    @Test
    void aMoveEndsOnArrivalOrAtTheNextOrderAndThenTheNodeStaysPut() throws IOException {
        Simulation simulation = trace(Files.writeString(folder.resolve("moves"), """
                $ns_ at 5.0 "$node_(7) setdest 50 30 2.0"
                $ns_ at 0.0 "$node_(7) setdest 100 0 10"
                # $ns_ at 1.0 "$node_(7) setdest 0 0 0"
                $ns_ at 100 "$node_(7) set X_ -4"
                exec touch gone
                  $node_(7)  set X_ 0.0 # start
                $node_(7) set Y_ 0.0
                """));

        assertThat(at(simulation, 2, "7")).isEqualTo(new Position(20, 0));
        assertThat(at(simulation, 12.5, "7")).isEqualTo(new Position(50, 15));
        assertThat(at(simulation, 99, "7")).isEqualTo(new Position(50, 30));
        assertThat(at(simulation, 1e6, "7")).isEqualTo(new Position(-4, 30));
        assertThat(lab.warnings()).singleElement().asString().contains("left out 1 command", "at line 5");
    }

    @Test
    void theOrderOfLinesChangesNothingInSetdestsSecondVersion() throws IOException {
        List<String> lines = new ArrayList<>("""
                # nodes: 1, speed type: 1, min speed: 1.00, max speed: 10.00
                # avg speed: 3.91, pause type: 1, pause: 2.00, max x: 100.00, max y: 100.00
                $node_(0) set X_ 10.000000000000
                $node_(0) set Y_ 20.000000000000
                $node_(0) set Z_ 0.000000000000
                $god_ set-dist 0 1 16777215
                $ns_ at 0.000000000000 "$node_(0) setdest 40.000000000000 60.000000000000 5.000000000000"
                $ns_ at 10.000000000000 "$node_(0) setdest 40.000000000000 60.000000000000 0.000000000000"
                $ns_ at 12.000000000000 "$node_(0) setdest 40.000000000000 0.000000000000 2.000000000000"
                """.lines().toList());
        Random random = new Random(1);
        for (int trial = 0; trial < 10; trial++) {
            Collections.shuffle(lines, random);
            Simulation simulation = trace(Files.write(folder.resolve("moves"), lines));

            assertThat(at(simulation, 5, "0")).isEqualTo(new Position(25, 40));
            assertThat(at(simulation, 27, "0")).isEqualTo(new Position(40, 30));
        }
        assertThat(lab.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "scen-670x670-50-600-20-0, 50, 0, 610, 356.025, 367.383, 850, 412.838, 392.753",
        "rwp_10.movements, 10, 0, 100, 198.160, 211.336, 400, 336.729, 201.398",
        "rwp_10.ns_movements, 10, 0, 100, 208.160, 221.336, 400, 346.729, 211.398",
        "default.ns_movements, 2, 0, 10, 195.058, 150.000, 50, 176.734, 210.000",
        "sumo-tracker.ns_movements, 102, 18, 10, 104.950, 2.510, 30.5, 174.780, 191.750"
    })
    void realFilesGiveTheirKnownPositions(
            String file, int nodes, String node, double t1, double x1, double y1, double t2, double x2, double y2) {
        Simulation simulation = trace(Project.shared("data/mobility/" + file));

        assertThat(simulation.scenario().topology().size()).isEqualTo(nodes);
        assertThat(at(simulation, t1, node).distanceTo(new Position(x1, y1))).isLessThan(0.001);
        assertThat(at(simulation, t2, node).distanceTo(new Position(x2, y2))).isLessThan(0.001);
        assertThat(lab.warnings()).isEmpty();
    }

    @Test
    void hopCountsAreThoseThatTheGeneratorWroteDown() throws IOException {
        Path file = Project.shared("data/mobility/scen-670x670-50-600-20-0");
        String toEveryNode = IntStream.range(1, 50)
                .mapToObj(to -> "{type: cbr, from: 0, to: " + to + ", rate: 0pps}")
                .collect(Collectors.joining(", ", "traffic=[", "]"));
        Simulation simulation = trace(file, "routing.refresh=1s", toEveryNode);

        for (int second : new int[] {0, 650, 750, 899}) {
            Map<List<String>, Double> noted = new HashMap<>();
            Pattern.compile("(?:at (\\S+) \")?\\$god_ set-dist (\\d+) (\\d+) (\\d+)")
                    .matcher(Files.readString(file))
                    .results()
                    .filter(note -> note.group(1) == null || Double.parseDouble(note.group(1)) <= second)
                    .forEach(note -> noted.put(List.of(note.group(2), note.group(3)), Double.valueOf(note.group(4))));
            simulation.advanceTo(second * Time.SECOND + 1);

            Map<List<String>, Double> found = simulation.routes().stream()
                    .collect(Collectors.toMap(route -> List.of(route.node(), route.destination()), RouteEntry::cost));
            assertThat(noted).hasSize(1225);
            assertThat(found).containsAllEntriesOf(noted);
        }
    }

    @Test
    void theWaypointModelIsInItsSteadyStateFromTheStart() {
        Simulation simulation = new Simulation(lab.read(
                NO_TRAFFIC,
                "channel.range=1m",
                "mobility={type: waypoint, nodes: 20000, width: 1km, min-speed: 1m/s, max-speed: 20m/s, pause: 30s}"));
        // A trip in a square is 0.5214 of its side on average, and the time-averaged speed is 1 / E[1 / v].
        double movingSpeed = 19 / StrictMath.log(20);
        double paused = 30 / (30 + 521.4 / movingSpeed);

        for (double second : new double[] {0, 40, 2000}) {
            List<Position> before = positions(simulation, second);
            List<Position> after = positions(simulation, second + 0.01);
            double[] speeds = IntStream.range(0, before.size())
                    .mapToDouble(node -> 100 * before.get(node).distanceTo(after.get(node)))
                    .toArray();

            assertThat(Arrays.stream(speeds).filter(speed -> speed == 0).count() / 20_000.0)
                    .isCloseTo(paused, within(0.012));
            assertThat(Arrays.stream(speeds)
                            .filter(speed -> speed > 0)
                            .average()
                            .orElseThrow())
                    .isCloseTo(movingSpeed, withinPercentage(2.5));
            assertThat(after).allMatch(at -> at.x() >= 0 && at.x() <= 1000 && at.y() >= 0 && at.y() <= 1000);
        }
    }

    private static List<Position> positions(Simulation simulation, double second) {
        simulation.advanceTo(Time.ofSeconds(second));
        return IntStream.range(0, simulation.scenario().topology().size())
                .mapToObj(node -> simulation.position(node).orElseThrow())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"two-ray", "links"})
    void movingNodesAreNeighboursExactlyWhenTheyAreInRange(String channel) {
        Simulation simulation = new Simulation(lab.read(
                NO_TRAFFIC,
                "channel.type=" + channel,
                "channel.range=100m",
                "routing.refresh=100ms",
                "mobility={type: waypoint, nodes: 150, width: 700m, min-speed: 30m/s, max-speed: 40m/s}",
                "traffic={type: cbr, from: 1, to: 0, rate: 0pps}"));

        for (int step = 0; step < 100; step++) {
            List<Position> positions = positions(simulation, step / 10.0);
            simulation.advanceTo(simulation.now() + 1);

            assertThat(simulation.routes().stream()
                            .filter(route -> route.cost() == 1)
                            .map(route -> Integer.valueOf(route.node())))
                    .containsExactlyElementsOf(IntStream.range(1, 150)
                            .filter(node -> positions.get(node).distanceTo(positions.get(0)) <= 100)
                            .boxed()
                            .toList());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            $node_(0) set X_ 1~$node_(0) set Y_ NaN        | 2: expected a number
            $node_(0) set X_ 1                             | 1: node 0 has no starting position
            $node_(0) set X_ 1~$ns_ at 1 "$node_(0) setd   | 2: expected $ns_ at TIME
            ~$ns_ at 1 "$node_(0) setdest 1 2 -3"          | 2: the speed -3 is negative
            0 1 2~0 1 2 5 6                                | 2: 5 numbers do not make waypoints of 3
            $node_(0) set X_ 1~$ns_ at 12.                 | 2: expected $ns_ at TIME
            $node_(0) set X_ 1~$node_(0) se                | 2: expected $ns_ at TIME
            $node_(0) set X_ 1~$ns_ at 3 "$god_ set-di     | 2: expected $ns_ at TIME
            id,x,y                                         | 1: not a known format
            """)
    void aMistakeInATraceIsNamedWithItsLine(String lines, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("moves"), lines.replace('~', '\n'));

        assertThatThrownBy(() -> trace(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("moves:" + message);
    }
}
