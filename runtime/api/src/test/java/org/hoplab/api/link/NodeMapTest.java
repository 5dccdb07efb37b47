package org.hoplab.api.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NodeMapTest {
    private static List<Map.Entry<Integer, Double>> entries(Links links) {
        return IntStream.range(0, links.size())
                .mapToObj(i -> Map.entry(links.neighbour(i), links.value(i)))
                .toList();
    }

    @Test
    void itBehavesAsASortedMapAndItsLinksNeverChange() {
        Random random = new Random(1);
        NodeMap<Double> map = new NodeMap<>();
        Map<Integer, Double> model = new TreeMap<>();
        for (int step = 0; step < 5000; step++) {
            Links before = map.toLinks(value -> value);
            Map<Integer, Double> modelBefore = new TreeMap<>(model);
            int id = random.nextInt(40);
            double value = random.nextDouble();
            switch (random.nextInt(5)) {
                case 0 -> {
                    map.removeIf(other -> other % 13 == id % 13);
                    model.keySet().removeIf(other -> other % 13 == id % 13);
                }
                case 1 ->
                    assertThat(map.computeIfAbsent(id, key -> value))
                            .isEqualTo(model.computeIfAbsent(id, key -> value));
                case 2 -> assertThat(map.get(id)).isEqualTo(model.get(id));
                default -> assertThat(map.put(id, value)).isEqualTo(model.put(id, value));
            }

            assertThat(entries(before)).containsExactlyElementsOf(modelBefore.entrySet());
            assertThat(entries(before.map(i -> before.value(i) < value ? Double.NaN : before.value(i))))
                    .isEqualTo(modelBefore.entrySet().stream()
                            .filter(entry -> entry.getValue() >= value)
                            .toList());
            assertThat(entries(before)).containsExactlyElementsOf(modelBefore.entrySet());
        }
    }
}
