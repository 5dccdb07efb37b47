package org.hoplab.channel.radiocore;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A frame's chance at a mean power, over all fading. Its chance at a true power is taken as a flight of small steps. */
final class FadedSuccess implements DoubleUnaryOperator {
    private record Step(double power, double height) {}

    private static final double STEP = Decibels.toRatio(0.05);
    private static final int MOST_STEPS = 4000;
    private static final double NEGLIGIBLE = 1e-4;

    private final DoubleUnaryOperator success;
    private final DoubleUnaryOperator exceeds;
    private final List<Step> steps = new ArrayList<>();

    /** Averages {@code success} from {@code leastPower} upwards, given the chance that fading exceeds a factor. */
    FadedSuccess(DoubleUnaryOperator success, double leastPower, DoubleUnaryOperator exceeds) {
        this.success = success;
        this.exceeds = exceeds;
        double reached = 0;
        double power = leastPower;
        for (int i = 0; i < MOST_STEPS && reached < 1; i++) {
            double chance = success.applyAsDouble(power * STEP);
            chance = chance > 1 - NEGLIGIBLE ? 1 : chance;
            if (chance > reached + NEGLIGIBLE) {
                steps.add(new Step(power * Math.sqrt(STEP), chance - reached));
                reached = chance;
            }
            power *= STEP;
        }
    }

    boolean isOf(DoubleUnaryOperator other) {
        return success.equals(other);
    }

    @Override
    public double applyAsDouble(double meanPower) {
        double sum = 0;
        for (Step step : steps) {
            sum += step.height() * exceeds.applyAsDouble(step.power() / meanPower);
        }
        return Math.min(sum, 1);
    }
}
