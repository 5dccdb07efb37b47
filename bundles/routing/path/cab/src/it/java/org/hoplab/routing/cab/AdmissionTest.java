package org.hoplab.routing.cab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hoplab.acceptance.Project;
import org.hoplab.engine.Result;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** CAB's answers to flows that ask for a bandwidth. */
class AdmissionTest {
    private static final Lab LAB = Lab.fromClassPath();
    private static final Path FIGURE_6B = Project.bundled("cab/figure6b");

    @ParameterizedTest
    @CsvSource({"2.85kbps, true", "2.86kbps, false"})
    void aFlowIsAdmittedOnlyIfTheWidestPathHasRoom(String asked, boolean admitted) {
        Result.FlowResult flow =
                LAB.run(FIGURE_6B, "traffic.0.bandwidth=" + asked).flows().get(0);
        assertThat(flow.admission().answer()).hasValue(admitted);
        assertThat(flow.admission().estimateKbps()).hasValueCloseTo(20.0 / 7, within(1e-9));
        assertThat(flow.delivered()).isEqualTo(admitted ? 30 : 0);
    }

    @Test
    void aFlowWithNoPathIsRejectedInTheEnd() {
        assertThat(LAB.run(FIGURE_6B, "traffic.0.bandwidth=1bps", "events={at: 0s, fail: v}")
                        .flows()
                        .get(0)
                        .admission())
                .isEqualTo(new Result.Admitted(OptionalDouble.of(0.001), OptionalDouble.of(0), Optional.of(false)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"50s", "30s"})
    void admittedFlowsNarrowThePathForTheNextAndKeepTheirRate(String thirdStart) {
        List<Result.FlowResult> flows = LAB.run(
                        Project.bundled("cab/admission"),
                        "traffic.1={type: cbr, from: 0, to: 3, rate: 100kbps, bandwidth: 100kbps, size: 1000B, start: 29s}",
                        "traffic.2.start=" + thirdStart)
                .flows();
        assertThat(flows)
                .extracting(flow -> flow.admission().answer().orElseThrow())
                .containsExactly(true, true, false);
        assertThat(flows.subList(0, 2))
                .allSatisfy(flow -> assertThat(flow.goodputKbps()).hasValueCloseTo(100.0, within(2.0)));
    }
}
