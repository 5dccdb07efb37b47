package org.hoplab.paper.gibbs;

import java.util.HashMap;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import org.hoplab.api.experiment.Measure;

/** Measures that are worked out for each seed. */
final class Seeds {
    private Seeds() {}

    /** The share of the seeds for which something is true. */
    static Measure share(String name, int seeds, LongPredicate isTrue) {
        return new Measure.Computed(name, seeds, seed -> isTrue.test(seed) ? 1 : 0);
    }

    /** Works each seed's value out once, for the several claims and charts that read it. */
    static <T> LongFunction<T> remembered(LongFunction<T> ofSeed) {
        Map<Long, T> known = new HashMap<>();
        return seed -> known.computeIfAbsent(seed, ofSeed::apply);
    }
}
