package org.hoplab.routing.gibbscore;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Time;
import org.hoplab.api.Type;
import org.hoplab.api.routing.Variant;
import org.hoplab.routing.discoverycore.Ring;
import org.hoplab.routing.gamecore.DelayModel;

/** The settings that {@code gibbs} and {@code best-response} share. */
public record Options(
        int paths,
        Mode mode,
        DelayModel delayModel,
        Optional<Double> serviceRate,
        List<Double> weights,
        Optional<Long> interval,
        long window,
        long pause,
        int buffer,
        long bufferTimeout,
        long jitter,
        Ring ring,
        Repairs repairs) {
    /** What the nodes measure. */
    public enum Mode {
        /** Section IV-C. */
        LOAD,
        /** Sections IV-A and IV-B. */
        DELAY
    }

    private static final Type<Long> PERIOD = Type.TIME.between(Time.MILLISECOND, 1e6 * Time.SECOND);

    private static final Parameter<Integer> PATHS = Parameter.of(
                    "paths", Type.COUNT.between(1, 16), "The most paths that a source chooses from")
            .orElse("4");
    private static final Parameter<Mode> MODE = Parameter.of(
                    "mode",
                    Type.choice(Mode.class),
                    "Work delays out from the load, or measure them with the flow on and paused")
            .orElse("load");
    private static final Parameter<DelayModel> DELAY_MODEL = Parameter.of(
                    "delay-model",
                    Type.choice(DelayModel.class),
                    "By load: the sojourn time in ms, or the paper's formulas as printed")
            .orElse("mm1")
            .orElseIf(Variant.PARAMETER, Variant.PRINTED, "paper");
    private static final Parameter<Double> SERVICE_RATE = Parameter.of(
                    "service-rate",
                    Type.PACKET_RATE.between(1e-3, 1e9),
                    "By load: what a node can send; each measures its own if left out")
            .optional();
    private static final Parameter<List<Double>> WEIGHTS = Parameter.of(
                    "weights",
                    Type.listOf(Type.NUMBER.between(1e-6, 1e6)),
                    "What a flow's delay counts for, by class; the last is for all further classes")
            .orElse("[1]");
    private static final Parameter<Long> INTERVAL = Parameter.of(
                    "interval",
                    PERIOD,
                    "Mean sleep of a source; if left out, with long-sleep, 50 packets' time within 1s to 10s, and by delay at least 10 pauses")
            .optional();
    private static final Parameter<Long> WINDOW = Parameter.of(
                    "window", PERIOD, "Time over which the rate of a flow is averaged")
            .orElse("2s");
    private static final Parameter<Long> PAUSE = Parameter.of(
                    "pause", PERIOD, "By delay: for how long the nodes measure with the flow, and then without it")
            .orElse("500ms");
    private static final Parameter<Integer> BUFFER = Parameter.of(
                    "buffer", Type.LIMIT, "Packets that can wait at a node for a path or for the end of a pause")
            .orElse("20000");
    private static final Parameter<Long> BUFFER_TIMEOUT = Parameter.of(
                    "buffer-timeout", PERIOD, "How long a packet waits for a path")
            .orElse("20s");
    private static final Parameter<Long> JITTER = Parameter.of(
                    "jitter",
                    Type.TIME.between(0, 1000.0 * Time.SECOND),
                    "A node passes a request on after once to twice this time")
            .orElse("10ms");

    /** These parameters, with a plugin's own among them. */
    public static List<Parameter<?>> with(Parameter<?>... own) {
        return Stream.of(
                        List.of(Variant.PARAMETER, PATHS, MODE),
                        List.of(own),
                        List.of(
                                DELAY_MODEL,
                                SERVICE_RATE,
                                WEIGHTS,
                                INTERVAL,
                                WINDOW,
                                PAUSE,
                                BUFFER,
                                BUFFER_TIMEOUT,
                                JITTER),
                        Ring.PARAMETERS,
                        Repairs.PARAMETERS)
                .<Parameter<?>>flatMap(List::stream)
                .toList();
    }

    public static Options of(Settings settings) {
        if (settings.get(WEIGHTS).isEmpty()) {
            throw settings.error(WEIGHTS, "needs a weight for class 1 at least");
        }
        if (settings.get(MODE) == Mode.DELAY
                && settings.get(DELAY_MODEL) != DelayModel.MM1
                && settings.get(Variant.PARAMETER) != Variant.PRINTED) {
            settings.warn("delay-model has no effect with mode: delay, where delays are measured");
        }
        return new Options(
                settings.get(PATHS),
                settings.get(MODE),
                settings.get(DELAY_MODEL),
                settings.find(SERVICE_RATE),
                settings.get(WEIGHTS),
                settings.find(INTERVAL),
                settings.get(WINDOW),
                settings.get(PAUSE),
                settings.get(BUFFER),
                settings.get(BUFFER_TIMEOUT),
                settings.get(JITTER),
                Ring.of(settings),
                Repairs.of(settings));
    }

    double weight(int trafficClass) {
        return weights.get(Math.min(trafficClass, weights.size()) - 1);
    }

    /**
     * The long sleep keeps the queries few beside the flow's own packets, and the pauses rare. It grows by at most a second
     * a round, since a new flow's rate is not yet known.
     */
    long meanSleep(double packetsPerSecond, long round, long roundTrip) {
        if (!repairs.longSleep()) {
            return interval.orElse(roundTrip);
        }
        long byRate = Time.ofSeconds(Math.max(1, Math.min((double) Math.min(10, round), 50 / packetsPerSecond)));
        return interval.orElse(mode == Mode.DELAY ? Math.max(byRate, 10 * pause) : byRate);
    }

    /** How long a query or report waits at a node for a data packet to ride on. A whole round must end in time. */
    long longestWaitForData(Path path) {
        return mode == Mode.DELAY ? ring.nodeTraversal() : ring.netTraversal() / (4L * path.hops());
    }
}
