package org.hoplab.channel.radiocore;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.hoplab.api.link.Channel;
import org.hoplab.api.link.Footprint;
import org.hoplab.api.link.Links;
import org.hoplab.api.link.Sensitivity;
import org.hoplab.api.link.Space;
import org.jspecify.annotations.Nullable;

/** A channel of received powers. */
final class RadioChannel implements Channel {
    /** A node that would sense a sender's frames less often than this is taken never to. */
    static final double NEGLIGIBLE = 1e-4;

    /** With fading every node hears every other now and then; below this it does not count as a link. */
    private static final double LEAST_DELIVERY = 0.01;

    private static final double TABLE_STEP_DB = 0.05;

    private final Space space;
    private final Surveyor surveyor;
    private final Fading fading;
    private final Variation.Factors factors;
    private final Receiver receiver;
    private final Sensitivity sensitivity;
    private final @Nullable Coverage[] coverages;
    private final Map<Long, Double> exceedanceTable = new HashMap<>();
    private @Nullable FadedSuccess faded;

    RadioChannel(
            Space space,
            int nodes,
            Surveyor surveyor,
            Variation variation,
            Receiver receiver,
            Sensitivity sensitivity) {
        this.space = space;
        this.surveyor = surveyor;
        fading = variation.perFrame();
        factors = variation.frameFactors(space, nodes);
        this.receiver = receiver;
        this.sensitivity = sensitivity;
        coverages = new Coverage[nodes];
    }

    @Override
    public Footprint transmit(int sender, double bitRate) {
        if (fading.isConstant()) {
            return coverage(sender).steady(receiver.senseThreshold(), receiver.threshold(bitRate));
        }
        return coverage(sender)
                .faded(receiver.senseThreshold(), receiver.threshold(bitRate), node -> factors.between(sender, node));
    }

    @Override
    public Links delivery(int sender, double bitRate) {
        return coverage(sender)
                .delivery(
                        receiver.threshold(bitRate),
                        fading.isConstant() ? fading::exceeds : this::tabulatedExceeds,
                        LEAST_DELIVERY);
    }

    @Override
    public Links deliveryByPower(int sender, DoubleUnaryOperator success) {
        if (fading.isConstant()) {
            return coverage(sender).delivery(success, LEAST_DELIVERY);
        }
        if (faded == null || !faded.isOf(success)) {
            faded = new FadedSuccess(success, receiver.senseThreshold(), this::tabulatedExceeds);
        }
        return coverage(sender).delivery(faded, LEAST_DELIVERY);
    }

    @Override
    public Optional<Sensitivity> sensitivity() {
        return Optional.of(sensitivity);
    }

    @Override
    public boolean survives(double power, double bitRate, double strongest, double total) {
        return receiver.survives(power, bitRate, strongest, total);
    }

    /** With bit errors, the range depends on a modulation and a length that only the MAC knows. */
    @Override
    public Optional<Ranges> ranges(double bitRate) {
        return !sensitivity.hasBitErrors() && surveyor.paths() instanceof DistancePaths paths
                ? Optional.of(new Ranges(
                        paths.law().reach(receiver.threshold(bitRate) / surveyor.power()),
                        paths.law().reach(receiver.senseThreshold() / surveyor.power())))
                : Optional.empty();
    }

    private Coverage coverage(int sender) {
        Coverage coverage = coverages[sender];
        if (coverage == null || (space.isMoving() && coverage.surveyedAt != space.now())) {
            coverage = surveyor.survey(sender);
            coverages[sender] = coverage;
        }
        return coverage;
    }

    /** The distribution needs an integral, so it is interpolated between points that are worked out once. */
    private double tabulatedExceeds(double factor) {
        double steps = Math.max(-200, Math.min(Decibels.of(factor), 200)) / TABLE_STEP_DB;
        long below = (long) Math.floor(steps);
        return exceedsAt(below) + (steps - (double) below) * (exceedsAt(below + 1) - exceedsAt(below));
    }

    private double exceedsAt(long step) {
        return exceedanceTable.computeIfAbsent(
                step, key -> fading.exceeds(Decibels.toRatio((double) step * TABLE_STEP_DB)));
    }
}
