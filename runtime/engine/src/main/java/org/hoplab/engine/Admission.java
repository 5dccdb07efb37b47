package org.hoplab.engine;

import java.util.Optional;
import java.util.OptionalDouble;
import org.hoplab.api.routing.Demand;

/** What the routing at a flow's source has said of it. */
final class Admission implements Demand {
    private final FlowSource source;
    private final Runnable onAdmitted;
    private OptionalDouble estimate = OptionalDouble.empty();
    private Optional<Boolean> answer;

    Admission(FlowSource source, Runnable onAdmitted) {
        this.source = source;
        this.onAdmitted = onAdmitted;
        answer = bandwidth().isPresent() ? Optional.empty() : Optional.of(true);
    }

    @Override
    public int flow() {
        return source.index();
    }

    @Override
    public int destination() {
        return source.spec().to();
    }

    @Override
    public int bytes() {
        return source.spec().bytes();
    }

    @Override
    public OptionalDouble bandwidth() {
        return source.spec().bandwidth();
    }

    @Override
    public void estimate(double bitsPerSecond) {
        estimate = Double.isFinite(bitsPerSecond) ? OptionalDouble.of(bitsPerSecond) : OptionalDouble.empty();
    }

    @Override
    public void admit() {
        if (answer.isEmpty()) {
            answer = Optional.of(true);
            onAdmitted.run();
        }
    }

    @Override
    public void reject() {
        if (answer.isEmpty()) {
            answer = Optional.of(false);
        }
    }

    Result.Admitted result() {
        return new Result.Admitted(inKbps(bandwidth()), inKbps(estimate), answer);
    }

    private static OptionalDouble inKbps(OptionalDouble bitsPerSecond) {
        return bitsPerSecond.stream().map(rate -> rate / 1000).findAny();
    }
}
