package org.hoplab.channel.radiocore;

import java.util.List;
import java.util.Optional;
import org.hoplab.api.Parameter;
import org.hoplab.api.RandomStream;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.link.Space;
import org.hoplab.api.world.Topology;

/**
 * How the received power varies about its mean: the settings of shadowing and fading.
 *
 * @param perFrame the distribution of what varies from one frame to another
 * @param lastingSigma the deviation in decibels of the shadowing that does not
 */
record Variation(Fading perFrame, Optional<Double> doppler, double lastingSigma, Optional<Double> shadowingDistance) {
    enum FadingModel {
        NONE,
        RAYLEIGH,
        RICIAN
    }

    enum ShadowingScope {
        FRAME,
        LINK
    }

    /** The factor on the power of a frame that is sent now. */
    @FunctionalInterface
    interface Factors {
        double between(int sender, int receiver);
    }

    private static final double USUAL_K_FACTOR = 4;

    private static final Parameter<Double> SHADOWING = Parameter.of(
                    "shadowing", Type.DECIBELS.between(0, 30), "Deviation of log-normal shadowing")
            .orElse("0dB");
    private static final Parameter<ShadowingScope> SHADOWING_PER = Parameter.of(
                    "shadowing-per",
                    Type.choice(ShadowingScope.class),
                    "Draw it for each frame, or once for each pair of nodes")
            .orElse("frame");
    private static final Parameter<Double> SHADOWING_DISTANCE = Parameter.of(
                    "shadowing-distance",
                    Type.DISTANCE.atLeast(0.01),
                    "In place of that: tie it to the nodes' places, with a correlation of 1/e over this distance")
            .optional();
    private static final Parameter<FadingModel> FADING = Parameter.of(
                    "fading", Type.choice(FadingModel.class), "Fast fading, drawn for each frame and receiver")
            .orElse("none");
    private static final Parameter<Double> K_FACTOR = Parameter.of(
                    "k-factor", Type.NUMBER.between(0, 100), "Direct over scattered power in rician fading, as a ratio")
            .orElse(Double.toString(USUAL_K_FACTOR));
    private static final Parameter<Double> DOPPLER = Parameter.of(
                    "doppler",
                    Type.FREQUENCY.between(0, 1e6),
                    "Gives fading a memory: the greatest Doppler shift, which is speed over wavelength")
            .optional();

    static final List<Parameter<?>> PARAMETERS =
            List.of(SHADOWING, SHADOWING_PER, SHADOWING_DISTANCE, FADING, K_FACTOR, DOPPLER);

    static Variation of(Settings settings, Topology topology) {
        FadingModel model = settings.get(FADING);
        double kFactor = switch (model) {
            case NONE -> Double.POSITIVE_INFINITY;
            case RAYLEIGH -> 0;
            case RICIAN -> settings.get(K_FACTOR);
        };
        if (model != FadingModel.RICIAN && settings.get(K_FACTOR) != USUAL_K_FACTOR) {
            settings.warn("the channel's k-factor has no effect without fading: rician");
        }
        if (model == FadingModel.NONE && settings.find(DOPPLER).isPresent()) {
            settings.warn("the channel's doppler has no effect without fading: rayleigh or rician");
        }
        double sigma = settings.get(SHADOWING);
        Optional<Double> distance = settings.find(SHADOWING_DISTANCE);
        if (distance.isPresent() && topology.positions().isEmpty()) {
            throw settings.error(SHADOWING_DISTANCE, "needs the nodes' positions, and " + topology.whyNoPositions());
        }
        if (distance.isPresent() && sigma == 0) {
            settings.warn("the channel's shadowing-distance has no effect without shadowing");
        }
        double lasting = distance.isPresent() || settings.get(SHADOWING_PER) == ShadowingScope.LINK ? sigma : 0;
        return new Variation(
                new Fading(sigma - lasting, kFactor),
                settings.find(DOPPLER).filter(hertz -> model != FadingModel.NONE),
                lasting,
                distance);
    }

    /** The distribution of all variation together, over links and over time. */
    Fading overall() {
        return new Fading(perFrame.sigma() + lastingSigma, perFrame.kFactor());
    }

    Factors frameFactors(Space space, int nodes) {
        if (doppler.isEmpty()) {
            return (sender, receiver) -> perFrame.draw(space.random(sender));
        }
        ClarkeFading clarke = new ClarkeFading(
                doppler.get(),
                perFrame.kFactor(),
                nodes,
                node -> streamOf(space, node).nextSeed());
        return (sender, receiver) ->
                perFrame.drawShadow(space.random(sender)) * clarke.factor(sender, receiver, space.now());
    }

    /** The shadowing that lasts from frame to frame, if there is any. It is the same in both directions. */
    Optional<Factors> lastingFactors(Space space) {
        if (lastingSigma == 0) {
            return Optional.empty();
        }
        if (shadowingDistance.isEmpty()) {
            return Optional.of((one, other) ->
                    Decibels.toRatio(lastingSigma * space.random(one, other).gaussian()));
        }
        ShadowField field = new ShadowField(
                shadowingDistance.get(), new RandomStream(streamOf(space, 0).nextSeed()));
        return Optional.of((one, other) ->
                Decibels.toRatio(lastingSigma * field.between(space.position(one), space.position(other))));
    }

    /** A stream that no link has, and that does not depend on what the node has sent. */
    private static RandomStream streamOf(Space space, int node) {
        return space.random(node, node);
    }
}
