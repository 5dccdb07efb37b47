package org.hoplab.engine.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.hoplab.api.Time;
import org.hoplab.api.world.Flow;
import org.junit.jupiter.api.Test;

class FlowRequestTest {
    private final List<String> begun = new ArrayList<>();

    private FlowRequest request(OptionalDouble bandwidth) {
        return new FlowRequest(
                0, new Flow(0, 1, 512, 1, 0, Time.NEVER, bandwidth, outlet -> {}), () -> begun.add("begun"));
    }

    @Test
    void theFirstAnswerIsFinalAndAnAdmittedFlowBeginsOnce() {
        FlowRequest admitted = request(OptionalDouble.of(1e5));
        FlowRequest rejected = request(OptionalDouble.of(1e5));
        assertThat(admitted.answer()).isEmpty();

        admitted.admit();
        admitted.reject();
        admitted.admit();
        rejected.reject();
        rejected.admit();

        assertThat(admitted.answer()).contains(true);
        assertThat(rejected.answer()).contains(false);
        assertThat(begun).hasSize(1);
    }

    @Test
    void aFlowThatAsksForNoBandwidthCannotBeRejected() {
        FlowRequest request = request(OptionalDouble.empty());

        request.reject();

        assertThat(request.answer()).contains(true);
    }
}
