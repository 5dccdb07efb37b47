package org.hoplab.channel.radiocore;

import java.util.Optional;
import org.hoplab.api.link.Space;

/** The mean gain between nodes, before barriers and fading. */
public interface Paths {
    /** All nodes that might get at least the least gain that was asked for, in order of id. */
    int[] receivers(int sender);

    /** The gain between two nodes that are {@code metres} apart, which is 0 if they have no positions. */
    double gain(int sender, int receiver, double metres);

    /** The law that the gains follow, if they follow from distance. */
    default Optional<PathLoss> law() {
        return Optional.empty();
    }

    /** Makes the paths of a run. */
    @FunctionalInterface
    interface Factory {
        Paths open(Space space, double leastGain);
    }

    static Factory byDistance(PathLoss law) {
        return (space, leastGain) -> new Paths() {
            private final double reach = law.reach(leastGain);

            @Override
            public Optional<PathLoss> law() {
                return Optional.of(law);
            }

            @Override
            public int[] receivers(int sender) {
                return space.near(sender, reach);
            }

            @Override
            public double gain(int sender, int receiver, double metres) {
                return law.gain(metres);
            }
        };
    }
}
