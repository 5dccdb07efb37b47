package org.hoplab.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.hoplab.api.Time;
import org.hoplab.engine.Result;
import org.hoplab.engine.Simulation;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;

class OwnEstimatorsTest {
    private static final String LINE = """
            duration: 6s
            topology: {type: line, nodes: 3}
            channel: {type: links, p: 0.9}
            mac: slotted
            routing: aodv
            traffic: {type: poisson, from: 0, to: 2, rate: 20pps}
            """;

    private final Lab lab = Lab.fromClassPath();

    private static List<String> inForce(Simulation simulation, long seconds) {
        simulation.advanceTo(seconds * Time.SECOND);
        return simulation.setup().layers().estimators().stream()
                .map(estimator -> estimator.plugin().name())
                .toList();
    }

    @Test
    void theyTakeThePlaceOfTheScenarios() {
        Result own = lab.run(LINE, "routing={type: exor, estimator: probe}", "estimator=oracle");

        assertThat(own.fingerprint())
                .isEqualTo(lab.run(LINE, "routing=exor", "estimator=probe").fingerprint());
        assertThat(own.globalKnowledge()).isEmpty();
        assertThat(lab.run(LINE, "routing.estimator=[]", "estimator=probe").transmissions())
                .isEqualTo(lab.run(LINE).transmissions());
        assertThat(lab.warnings()).isEmpty();
    }

    @Test
    void theyEndWithTheirRoutingAndASavedRunRepeatsThat() {
        Simulation live = new Simulation(lab.read(
                LINE,
                "routing={type: exor, estimator: probe}",
                "estimator=oracle",
                "events=[{at: 0.5s, set: {channel.p: 0.8}}, {at: 1.5s, swap: {estimator: [passive, probe]}},"
                        + " {at: 2.5s, set: {routing.diversity: 2}}, {at: 3.5s, swap: {routing: dorcd}},"
                        + " {at: 4.5s, swap: {routing: {type: etx, estimator: probe}}}]"));

        assertThat(LongStream.rangeClosed(1, 6).mapToObj(second -> String.join("+", inForce(live, second))))
                .containsExactly("probe", "passive+probe", "passive+probe", "oracle", "probe", "probe");
        assertThat(lab.run(ScenarioWriter.write(live.asRun(), Map.of(), Map.of()))
                        .fingerprint())
                .isEqualTo(live.fingerprint());
    }

    @Test
    void anEstimatorThatNoRoutingReadsIsWarnedOf() {
        lab.read(LINE, "estimator=probe", "events={at: 3s, swap: {routing: etx}}");
        assertThat(lab.warnings()).isEmpty();

        lab.read(LINE, "estimator=probe");
        assertThat(lab.warnings()).singleElement().asString().contains("aodv never reads the estimator probe");
    }
}
