package org.hoplab.routing.cab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hoplab.acceptance.InlineTable;
import org.hoplab.acceptance.Project;
import org.hoplab.api.Time;
import org.hoplab.engine.Result;
import org.hoplab.engine.Simulation;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is admitted is booked, and is free again when the flow ends or its path breaks. */
class ReservationTest {
    private static final Lab LAB = Lab.fromClassPath();
    private static final Path FIGURE_6B = Project.bundled("cab/figure6b");
    private static final Path CHAIN = Project.bundled("cab/admission");

    /** By equation (3), any four links of it carry 25 kbit/s. */
    private static final String LINE =
            "a,b,100 b,c,100 c,d,100 d,e,100 e,f,100 f,g,100 g,h,100 h,i,100 i,j,100 j,k,100 k,l,100";

    @TempDir
    Path folder;

    private static String flow(Object from, Object to, int kbps, String more) {
        return "{type: cbr, from: %s, to: %s, rate: %dkbps, bandwidth: %3$dkbps, size: 1000B, %s}"
                .formatted(from, to, kbps, more);
    }

    private static String traffic(String... flows) {
        return "traffic=" + List.of(flows);
    }

    private static List<Boolean> answers(Result result) {
        return result.flows().stream()
                .map(flow -> flow.admission().answer().orElseThrow())
                .toList();
    }

    private static double reservations(Simulation simulation, int second) {
        simulation.advanceTo(second * Time.SECOND);
        return simulation.result().protocol().get("reservations").total();
    }

    private Simulation onTable(String links, String... settings) throws IOException {
        String topology = InlineTable.topology(folder, "source,target,bandwidth", links);
        return new Simulation(LAB.read(
                FIGURE_6B,
                Stream.concat(Stream.of(topology, "warmup=0s"), Stream.of(settings))
                        .toArray(String[]::new)));
    }

    private static Result finished(Simulation simulation) {
        simulation.advanceTo(simulation.scenario().duration());
        return simulation.result();
    }

    @ParameterizedTest
    @CsvSource({"16s, 1", "15s, 1", "15s, 2", "15.2s, 3"})
    void ofTwoFlowsThatAskAtOnceForMostOfAChainOneIsAdmittedAndServed(String secondStart, int seed) {
        Result result = LAB.run(
                CHAIN,
                traffic(flow(0, 3, 200, "start: 15s"), flow(3, 0, 200, "start: " + secondStart)),
                "warmup=30s",
                "duration=45s",
                "seed=" + seed);

        assertThat(answers(result)).containsExactlyInAnyOrder(true, false);
        assertThat(result.goodputKbps()).hasValueCloseTo(200.0, within(2.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"variant=printed", "reservation=source"})
    void withoutAReservationOnThePathBothAre(String setting) {
        assertThat(answers(LAB.run(
                        CHAIN,
                        traffic(flow(0, 3, 200, "start: 15s"), flow(3, 0, 200, "start: 16s")),
                        "routing." + setting,
                        "warmup=0s",
                        "duration=25s")))
                .containsExactly(true, true);
    }

    @Test
    void onALinkTableFlowsAreAdmittedUntilEquation3IsUsedUp() throws IOException {
        String six = flow("a", "i", 6, "start: 10s");
        Result result = finished(onTable(LINE, traffic(six, six, six, six, six, six)));

        assertThat(answers(result)).filteredOn(admitted -> admitted).hasSize(4);
    }

    @ParameterizedTest
    @CsvSource({"c, d, false", "e, f, true"})
    void aBookingAlsoHoldsOnOtherLinksOfItsWindow(String from, String to, boolean admitted) throws IOException {
        Simulation simulation =
                onTable(LINE, traffic(flow("a", "b", 70, "start: 10s"), flow(from, to, 70, "start: 10s")));

        assertThat(answers(finished(simulation))).containsExactly(true, admitted);
    }

    @Test
    void aSecondFlowTakesAnotherPathWhenTheWidestIsBooked() throws IOException {
        Simulation simulation = onTable(
                "s,a,100 a,d,100 t,a,100 t,b,80 b,d,80",
                "routing.window=1",
                traffic(flow("s", "d", 70, "start: 10s"), flow("t", "d", 70, "start: 10s")));

        assertThat(answers(finished(simulation))).containsExactly(true, true);
    }

    @ParameterizedTest
    @ValueSource(strings = {"30s", "31s", "40s"})
    void theBandwidthOfAFlowThatHasEndedGoesToTheNext(String nextStart) {
        Simulation simulation = new Simulation(LAB.read(
                CHAIN,
                traffic(flow(0, 3, 200, "start: 10s, stop: 30s"), flow(3, 0, 200, "stop: 50s, start: " + nextStart)),
                "warmup=0s",
                "duration=52s"));

        assertThat(reservations(simulation, 29)).isEqualTo(3);
        assertThat(reservations(simulation, 51)).isZero();
        assertThat(answers(simulation.result())).containsExactly(true, true);
    }

    @Test
    void aFlowThatSendsLittleStillKeepsWhatItReserved() {
        String quiet = "{type: cbr, from: 0, to: 3, rate: 8kbps, bandwidth: 200kbps, size: 1000B, start: 10s}";

        assertThat(answers(LAB.run(CHAIN, traffic(quiet, flow(3, 0, 100, "start: 50s")))))
                .containsExactly(true, false);
    }

    @Test
    void aBrokenPathIsReleasedOnBothSidesOfTheBreak() throws IOException {
        Simulation simulation = onTable(
                LINE,
                traffic(
                        flow("a", "i", 20, "start: 10s"),
                        flow("a", "c", 40, "start: 35s"),
                        flow("f", "i", 30, "start: 35s")),
                "events={at: 20s, fail: e}");

        assertThat(reservations(simulation, 19)).isEqualTo(8);
        assertThat(reservations(simulation, 34)).isZero();
        assertThat(answers(finished(simulation))).containsExactly(true, true, true);
    }

    @Test
    void aReservationMovesToTheWayRoundABreak() throws IOException {
        Simulation simulation = onTable(
                "s,a,100 a,b,100 b,d,100 s,x,90 x,y,90 y,z,90 z,d,90",
                traffic(flow("s", "d", 16, "start: 10s")),
                "events={at: 20s, fail: b}");

        assertThat(reservations(simulation, 19)).isEqualTo(3);
        assertThat(reservations(simulation, 35)).isEqualTo(4);
        assertThat(finished(simulation).packets().droppedTotal()).isZero();
    }

    @Test
    void afterASwapOnlyTheFlowsThatSendAreBookedAgain() throws IOException {
        Simulation simulation = onTable(
                LINE,
                traffic(flow("a", "e", 20, "start: 5s"), flow("a", "e", 20, "start: 6s")),
                "events=[{at: 30s, set: {traffic.0.rate: 16kbps}}, {at: 35s, swap: {routing: {type: cab, window: 1}}}]");

        assertThat(reservations(simulation, 59)).isEqualTo(4);
        assertThat(answers(simulation.result())).containsExactly(true, false);
    }
}
