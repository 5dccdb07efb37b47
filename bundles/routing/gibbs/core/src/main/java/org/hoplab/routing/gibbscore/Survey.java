package org.hoplab.routing.gibbscore;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a source learns what its paths cost: the part of the user's program that depends on the mode. */
interface Survey {
    /**
     * What to do in one round.
     *
     * @param asked the paths that get a query
     * @param pauses whether the flow runs on the path asked, and then stops
     */
    record Plan(List<Path> asked, boolean pauses) {}

    /** A path's repercussion delay as reported in a round, and whether that was measured with a pause. */
    record Quote(double cost, long round, boolean paused) {}

    Plan plan(List<Path> paths, Path chosen, Map<Path, Quote> quotes, long round);

    /** The cost by which a path is weighed against the others in this round; empty if it cannot be. */
    OptionalDouble cost(@Nullable Quote quote, long round);

    static Survey of(Options options) {
        if (options.mode() == Options.Mode.LOAD) {
            return new ByLoad();
        }
        return options.repairs().trials() ? new ByDelay() : new InUseOnly();
    }

    /** Section IV-C: the nodes of all paths can answer at once. */
    record ByLoad() implements Survey {
        @Override
        public Plan plan(List<Path> paths, Path chosen, Map<Path, Quote> quotes, long round) {
            return new Plan(paths, false);
        }

        @Override
        public OptionalDouble cost(@Nullable Quote quote, long round) {
            return quote != null && quote.round == round ? OptionalDouble.of(quote.cost) : OptionalDouble.empty();
        }
    }

    /**
     * Section IV-B: only a path that carries the flow can be measured, one in a round. The others keep their last cost,
     * and are tried when they have none or it is old. A flow with a single path has no reason to pause.
     */
    record ByDelay() implements Survey {
        private static final int ROUNDS_REMEMBERED = 8;

        @Override
        public Plan plan(List<Path> paths, Path chosen, Map<Path, Quote> quotes, long round) {
            Path due = Stream.concat(Stream.of(chosen), paths.stream())
                    .filter(path -> {
                        Quote quote = quotes.get(path);
                        return quote == null
                                || !quote.paused
                                || round - quote.round > Math.max(ROUNDS_REMEMBERED, 2 * paths.size());
                    })
                    .findFirst()
                    .orElse(chosen);
            return new Plan(List.of(due), paths.size() > 1);
        }

        @Override
        public OptionalDouble cost(@Nullable Quote quote, long round) {
            return quote != null && quote.paused ? OptionalDouble.of(quote.cost) : OptionalDouble.empty();
        }
    }

    /** Section IV-B as printed: the path in use is measured. The others keep their last cost, which at first is 0. */
    record InUseOnly() implements Survey {
        @Override
        public Plan plan(List<Path> paths, Path chosen, Map<Path, Quote> quotes, long round) {
            return new Plan(List.of(chosen), paths.size() > 1);
        }

        @Override
        public OptionalDouble cost(@Nullable Quote quote, long round) {
            return OptionalDouble.of(quote == null ? 0 : quote.cost);
        }
    }
}
