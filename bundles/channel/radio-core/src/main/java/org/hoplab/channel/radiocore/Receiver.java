package org.hoplab.channel.radiocore;

import java.util.NavigableMap;
import java.util.Objects;

/** When a radio senses a frame, when it decodes it, and what may overlap it. Powers are in watts. */
sealed interface Receiver {
    /** A weaker signal is ignored, also as interference. */
    double senseThreshold();

    /** A weaker frame is not decoded at any rate. */
    double receiveThreshold();

    /** The least power at which a frame is decoded if it is alone. */
    double threshold(double bitRate);

    boolean survives(double power, double bitRate, double strongest, double total);

    /** The rule of ns-2: one threshold for all rates, and a margin over each overlapping frame taken singly. */
    record Capture(double senseThreshold, double receiveThreshold, double ratio) implements Receiver {
        @Override
        public double threshold(double bitRate) {
            return receiveThreshold;
        }

        @Override
        public boolean survives(double power, double bitRate, double strongest, double total) {
            return power >= ratio * strongest;
        }
    }

    /** A margin, by rate, over the noise and the sum of all overlapping frames. */
    record Sinr(double senseThreshold, double receiveThreshold, double noise, NavigableMap<Double, Double> ratios)
            implements Receiver {
        @Override
        public double threshold(double bitRate) {
            return Math.max(receiveThreshold, ratio(bitRate) * noise);
        }

        @Override
        public boolean survives(double power, double bitRate, double strongest, double total) {
            return power >= ratio(bitRate) * (noise + total);
        }

        /** A rate that is not listed needs what the next faster one does. */
        private double ratio(double bitRate) {
            return Objects.requireNonNullElse(ratios.ceilingEntry(bitRate), ratios.lastEntry())
                    .getValue();
        }
    }
}
