package org.hoplab.channel.radiocore;

import java.util.List;
import java.util.stream.IntStream;
import org.hoplab.api.RandomStream;
import org.hoplab.api.world.Position;

/**
 * A nearly normal field over pairs of places, with variance 1, as a sum of plane waves. Moving one end by d leaves
 * Gudmundson's correlation exp(-d / D), and moving both leaves the product of the two.
 */
final class ShadowField {
    private static final int WAVES = 100;

    /** A wave's turns for each metre east and north. */
    private record Wave(double east, double north) {
        /** Inverts 1 - 1 / sqrt(1 + (kD)^2), the distribution of wave numbers k that gives that correlation. */
        static Wave draw(double metres, RandomStream random) {
            double tail = 1 - random.uniform();
            double turns = Math.sqrt(1 / (tail * tail) - 1) / metres / (2 * Math.PI);
            double direction = 2 * Math.PI * random.uniform();
            return new Wave(turns * StrictMath.cos(direction), turns * StrictMath.sin(direction));
        }

        double turnsAt(Position place) {
            return east * place.x() + north * place.y();
        }
    }

    private record Term(Wave first, Wave second, long phase) {
        double at(Position one, Position other) {
            return Phase.cos(phase + Phase.ofTurns(first.turnsAt(one) + second.turnsAt(other)));
        }
    }

    private final double metres;
    private final List<Term> terms;

    ShadowField(double metres, RandomStream random) {
        this.metres = metres;
        terms = IntStream.range(0, WAVES)
                .mapToObj(wave -> new Term(Wave.draw(metres, random), Wave.draw(metres, random), random.nextSeed()))
                .toList();
    }

    double between(Position one, Position other) {
        double sum = 0;
        for (Term term : terms) {
            sum += term.at(one, other) + term.at(other, one);
        }
        // The two directions are correlated where the ends are close, which would raise the variance of their sum.
        double likeness = StrictMath.exp(-2 * one.distanceTo(other) / metres);
        return sum / Math.sqrt(WAVES * (1 + likeness));
    }
}
