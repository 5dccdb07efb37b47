package org.hoplab.scenario;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Time;
import org.hoplab.api.Type;
import org.hoplab.api.world.Topology;
import org.hoplab.scenario.text.Value;

/**
 * How far each node's clock is ahead of the simulated time. Only the differences matter, so the slowest clock is taken
 * to be no earlier than the simulated time, and none ever shows a negative one.
 *
 * @param description the scenario's block; empty if it has none
 */
public record Clocks(List<Long> offsets, Optional<Object> description) {
    public static final String KEY = "clocks";

    private static final double LIMIT = 1e6 * Time.SECOND;
    private static final Parameter<Integer> NODE = Parameter.of("node", Type.NODE, "Whose clock");
    private static final Parameter<Long> OFFSET =
            Parameter.of("offset", Type.TIME.between(-LIMIT, LIMIT), "How far it is ahead; negative if behind");
    private static final Parameter<Long> MAX_OFFSET = Parameter.of(
                    "max-offset",
                    Type.TIME.between(0, LIMIT),
                    "Each clock is off by a random time up to this, either way")
            .orElse("0s");
    private static final Parameter<List<Settings>> OFFSETS = Parameter.of(
                    "offsets", Type.listOf(Type.group(NODE, OFFSET)), "The offsets of single nodes")
            .orElse("[]");

    static final Parameter<Settings> PARAMETER = Parameter.of(
                    KEY, Type.group(MAX_OFFSET, OFFSETS), "How far the nodes' clocks are apart")
            .optional();

    public Clocks {
        offsets = List.copyOf(offsets);
    }

    static Clocks read(Optional<Value> block, SettingsReader reader, Topology topology, long seed) {
        if (block.isEmpty()) {
            return new Clocks(Collections.nCopies(topology.size(), 0L), Optional.empty());
        }
        BlockSettings.Entry entry = reader.value(KEY, block.get(), PARAMETER.type());
        Settings settings = (Settings) entry.value();
        long most = settings.get(MAX_OFFSET);
        long[] offsets = topology.names().stream()
                .mapToLong(name -> Streams.of(seed, KEY, name).timeBelow(2 * most) - most)
                .toArray();
        Set<Integer> listed = new HashSet<>();
        for (Settings single : settings.get(OFFSETS)) {
            if (!listed.add(single.get(NODE))) {
                throw single.error(NODE, "is listed twice");
            }
            offsets[single.get(NODE)] = single.get(OFFSET);
        }
        long lag = Math.min(0, Arrays.stream(offsets).min().orElse(0));
        return new Clocks(
                Arrays.stream(offsets).map(offset -> offset - lag).boxed().toList(), Optional.of(entry.description()));
    }
}
