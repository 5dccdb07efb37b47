package org.hoplab.experiment.plan;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hoplab.api.InputException;
import org.hoplab.scenario.ScenarioReader;
import org.hoplab.scenario.text.Place;
import org.hoplab.scenario.text.Value;
import org.hoplab.scenario.text.Value.Field;
import org.hoplab.scenario.text.Value.Mapping;

/**
 * A scenario's {@code sweep} block, checked.
 *
 * @param swept each key with its values; a key comes before those inside it, since its value would replace theirs
 */
record SweepBlock(List<Field> swept, List<Long> seeds) {
    static final String SEEDS = "seeds";

    static SweepBlock read(Mapping block, long firstSeed) {
        List<Field> swept = new ArrayList<>();
        List<Long> seeds =
                block.get(SEEDS).map(value -> seeds(value, firstSeed)).orElse(List.of(firstSeed));
        long runs = seeds.size();
        for (Field field : block.without(SEEDS).fields()) {
            check(field);
            runs *= field.value().asList().size();
            if (runs > Grid.MAX_RUNS) {
                throw tooMany(field.place());
            }
            int place = (int) swept.stream()
                    .takeWhile(other -> !isInside(other.key(), field.key()))
                    .count();
            swept.add(place, field);
        }
        return new SweepBlock(swept, seeds);
    }

    static boolean isInside(String key, String outer) {
        return key.startsWith(outer + ".");
    }

    private static void check(Field field) {
        String key = field.key();
        if (key.equals(ScenarioReader.SEED)) {
            throw field.place().error("sweep: seeds repeat a point; write seeds: 5, or seeds: [1, 2, 3]");
        }
        if (Stream.of(ScenarioReader.SWEEP, SEEDS).anyMatch(own -> key.equals(own) || isInside(key, own))) {
            throw field.place().error("sweep: '" + key + "' cannot be swept");
        }
        if (field.value().asList().isEmpty()) {
            throw field.place().error("sweep: " + key + " has no values");
        }
    }

    private static List<Long> seeds(Value value, long first) {
        if (value instanceof Value.Sequence list && !list.items().isEmpty()) {
            Set<Long> seeds = new LinkedHashSet<>();
            for (Value item : list.items()) {
                if (!seeds.add(ScenarioReader.seed(item))) {
                    throw item.place()
                            .error("seeds: " + item.found() + " is listed twice; a repeat is no new evidence");
                }
            }
            return List.copyOf(seeds);
        }
        if (!(value instanceof Value.Scalar count) || !count.text().matches("0*[1-9]\\d*")) {
            throw value.place().error("seeds: expected how many, or a list of them, found " + value.found());
        }
        if (Double.parseDouble(count.text()) > Grid.MAX_RUNS) {
            throw tooMany(value.place());
        }
        return LongStream.range(0, Long.parseLong(count.text()))
                .mapToObj(nth -> first + nth)
                .toList();
    }

    private static InputException tooMany(Place place) {
        return place.error("the sweep has more than the limit of a million runs");
    }
}
