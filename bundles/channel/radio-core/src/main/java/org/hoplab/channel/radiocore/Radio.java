package org.hoplab.channel.radiocore;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.link.Channel;
import org.hoplab.api.link.Sensitivity;
import org.hoplab.api.link.Space;
import org.hoplab.api.world.Topology;

/**
 * The parameters that all radio channels share, and the way from them to a channel. A plugin returns {@link
 * #parametersWithRanges} as its parameters, and passes its {@link PathLoss} to {@link #configure(Settings, Topology,
 * PathLoss)}.
 */
public final class Radio {
    enum Reception {
        CAPTURE,
        SINR,
        OFDM
    }

    /** The radio of ns-2, which under two-ray propagation receives to 250 m and senses to 550 m. */
    private static final double USUAL_RECEIVE_THRESHOLD = 3.652e-10;

    private static final double USUAL_SENSE_THRESHOLD = 1.559e-11;
    private static final double USUAL_SENSE_TO_RANGE = 2.2;

    /** One of {@link #parametersWithRanges}, for the law to read. */
    public static final Parameter<Double> FREQUENCY =
            Parameter.of("frequency", Type.FREQUENCY, "Carrier frequency").orElse("914MHz");

    private static final Parameter<Double> RANGE = Parameter.of(
                    "range",
                    Type.DISTANCE.positive(),
                    "Where the mean power falls to the receive threshold; in place of that")
            .optional();
    private static final Parameter<Double> SENSE_RANGE = Parameter.of(
                    "sense-range",
                    Type.DISTANCE.positive(),
                    "The same for the sense threshold; 2.2 times range if left out")
            .optional();
    private static final Parameter<Double> POWER = Parameter.of(
                    "power", Type.POWER, "Transmitted power, antenna gains included")
            .orElse("0.28183815W");
    private static final Parameter<Double> RECEIVE_THRESHOLD = Parameter.of(
                    "receive-threshold",
                    Type.POWER,
                    "Least power to decode; if left out -64.37dBm, or under sinr and ofdm the noise")
            .optional();
    private static final Parameter<Double> SENSE_THRESHOLD = Parameter.of(
                    "sense-threshold",
                    Type.POWER,
                    "Least power to sense or interfere; if left out 13.7dB below that, or under sinr and ofdm the noise")
            .optional();
    private static final Parameter<Reception> RECEPTION = Parameter.of(
                    "reception",
                    Type.choice(Reception.class),
                    "Test a frame against each other singly, against their sum and the noise, or with bit errors for wifi")
            .orElse("capture");
    private static final Parameter<Double> CAPTURE = Parameter.of(
                    "capture", Type.DECIBELS.positive(), "Under capture: the margin that a frame needs")
            .orElse("10dB");
    private static final Parameter<Double> NOISE = Parameter.of(
                    "noise", Type.POWER, "The noise at a receiver in 20MHz; the rule of capture ignores it")
            .orElse("-93.6dBm");
    private static final Parameter<Double> RATE = Parameter.of("rate", Type.BIT_RATE.positive(), "A bit rate");
    private static final Parameter<Double> MARGIN =
            Parameter.of("margin", Type.DECIBELS, "The least ratio of signal to noise and interference");
    private static final Parameter<List<Settings>> SINR = Parameter.of(
                    "sinr",
                    Type.listOf(Type.group(RATE, MARGIN)),
                    "Under sinr: the margins by rate; 4, 7, 11 and 16dB for those of 802.11b if left out")
            .optional();

    private static final List<Parameter<?>> COMMON = Stream.<List<Parameter<?>>>of(
                    List.of(POWER, RECEIVE_THRESHOLD, SENSE_THRESHOLD),
                    Variation.PARAMETERS,
                    List.of(Barrier.BARRIERS, RECEPTION, CAPTURE, NOISE, SINR))
            .flatMap(List::stream)
            .toList();

    private Radio() {}

    /** The parameters of a channel whose loss follows from distance, with its own. */
    public static List<Parameter<?>> parametersWithRanges(Parameter<?>... own) {
        return Stream.of(List.<Parameter<?>>of(RANGE, SENSE_RANGE, FREQUENCY), List.of(own), COMMON)
                .flatMap(List::stream)
                .toList();
    }

    /** The same for a channel with {@link Paths} of its own, which has no ranges and no frequency. */
    public static List<Parameter<?>> parameters(Parameter<?>... own) {
        return Stream.of(List.of(own), COMMON).flatMap(List::stream).toList();
    }

    /** A channel whose loss follows from distance. */
    public static Function<Space, Channel> configure(Settings settings, Topology topology, PathLoss law) {
        if (topology.positions().isEmpty()) {
            throw settings.error("this channel needs the nodes' positions, and " + topology.whyNoPositions());
        }
        // Rounding in generated positions must not cut a link that is exactly as long as the range.
        Function<Double, Double> powerAt = metres -> settings.get(POWER) * law.gain(metres * (1 + 1e-9));
        Optional<Double> range = settings.find(RANGE);
        Optional<Double> receive = either(settings, RANGE, RECEIVE_THRESHOLD, powerAt);
        Optional<Double> sense = either(settings, SENSE_RANGE, SENSE_THRESHOLD, powerAt)
                .or(() -> range.map(metres -> powerAt.apply(USUAL_SENSE_TO_RANGE * metres)));
        return configure(settings, topology, DistancePaths.under(law), receiver(settings, receive, sense));
    }

    /** A channel that knows the loss of each path. */
    public static Function<Space, Channel> configure(Settings settings, Topology topology, Paths.Factory paths) {
        return configure(
                settings,
                topology,
                paths,
                receiver(settings, settings.find(RECEIVE_THRESHOLD), settings.find(SENSE_THRESHOLD)));
    }

    private static Function<Space, Channel> configure(
            Settings settings, Topology topology, Paths.Factory paths, Receiver receiver) {
        List<Barrier> barriers = Barrier.allOf(settings);
        if (!barriers.isEmpty() && topology.positions().isEmpty()) {
            throw settings.error(Barrier.BARRIERS, "need the nodes' positions, and " + topology.whyNoPositions());
        }
        Variation variation = Variation.of(settings, topology);
        Sensitivity sensitivity = new Sensitivity(
                settings.get(NOISE), receiver.receiveThreshold(), settings.get(RECEPTION) == Reception.OFDM);
        return space -> {
            double leastMean = receiver.senseThreshold() / variation.overall().exceededWith(RadioChannel.NEGLIGIBLE);
            Surveyor surveyor = new Surveyor(
                    space,
                    paths.open(space, leastMean / settings.get(POWER)),
                    settings.get(POWER),
                    barriers,
                    variation.lastingFactors(space),
                    !topology.positions().isEmpty());
            return new RadioChannel(space, topology.size(), surveyor, variation, receiver, sensitivity);
        };
    }

    private static Optional<Double> either(
            Settings settings, Parameter<Double> range, Parameter<Double> threshold, Function<Double, Double> powerAt) {
        if (settings.find(range).isPresent() && settings.find(threshold).isPresent()) {
            throw settings.error(threshold, "and " + range.name() + " set the same thing; give one of them");
        }
        return settings.find(range).map(powerAt).or(() -> settings.find(threshold));
    }

    private static Receiver receiver(Settings settings, Optional<Double> givenReceive, Optional<Double> givenSense) {
        boolean sinr = settings.get(RECEPTION) != Reception.CAPTURE;
        if (!sinr && settings.find(SINR).isPresent()) {
            settings.warn("the channel's sinr margins have no effect without reception: sinr");
        }
        double receive = givenReceive.orElse(sinr ? givenSense.orElse(settings.get(NOISE)) : USUAL_RECEIVE_THRESHOLD);
        double sense = givenSense.orElse(
                sinr
                        ? Math.min(receive, settings.get(NOISE))
                        : receive * USUAL_SENSE_THRESHOLD / USUAL_RECEIVE_THRESHOLD);
        if (sense > receive * (1 + 1e-3)) {
            throw settings.error(
                    settings.find(SENSE_RANGE).isPresent() ? SENSE_RANGE : SENSE_THRESHOLD,
                    "a node must sense at least as far as it receives");
        }
        return sinr
                ? new Receiver.Sinr(Math.min(sense, receive), receive, settings.get(NOISE), margins(settings))
                : new Receiver.Capture(Math.min(sense, receive), receive, Decibels.toRatio(settings.get(CAPTURE)));
    }

    private static NavigableMap<Double, Double> margins(Settings settings) {
        NavigableMap<Double, Double> margins = new TreeMap<>();
        settings.find(SINR).orElse(List.of()).forEach(entry -> margins.put(entry.get(RATE), entry.get(MARGIN)));
        if (margins.isEmpty()) {
            margins.putAll(Map.of(1e6, 4.0, 2e6, 7.0, 5.5e6, 11.0, 11e6, 16.0));
        }
        margins.replaceAll((rate, decibels) -> Decibels.toRatio(decibels));
        return margins;
    }
}
