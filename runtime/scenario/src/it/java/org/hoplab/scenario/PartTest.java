package org.hoplab.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.hoplab.api.InputException;
import org.hoplab.api.Parameter;
import org.hoplab.api.Part;
import org.hoplab.api.RandomStream;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.world.Flow;
import org.hoplab.api.world.Topology;
import org.hoplab.api.world.TrafficPlugin;
import org.hoplab.engine.Result;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;

class PartTest {
    /** Has the flows of the plugin that its parameter names. */
    private static final class Wrapper implements TrafficPlugin {
        private static final Parameter<Part<TrafficPlugin>> INNER =
                Parameter.of("inner", Type.plugin(TrafficPlugin.class), "The real traffic");

        @Override
        public String name() {
            return "wrapper";
        }

        @Override
        public String summary() {
            return "Another plugin's flows";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(INNER);
        }

        @Override
        public List<Flow> create(Settings settings, Topology topology, RandomStream random) {
            Part<TrafficPlugin> inner = settings.get(INNER);
            return inner.plugin().create(inner.settings(), topology, random);
        }
    }

    private static final Lab LAB = Lab.fromClassPath().and(new Wrapper());
    private static final String PAIR = """
            duration: 1s
            topology: {type: line, nodes: 2, spacing: 100m}
            channel: links
            mac: slotted
            routing: static
            traffic: {type: wrapper, inner: {type: cbr, from: 0, to: 1, rate: 10pps}}
            """;

    @Test
    void aPartHasItsOwnSettingsAndAppearsInTheProvenance() {
        Result result = LAB.run(PAIR, "traffic.inner.rate=20pps");

        assertThat(result.packets().generated()).isEqualTo(20);
        assertThat(result.plugins()).containsKeys("traffic/wrapper", "traffic/cbr");
        assertThat(result.scenario().description().toString()).contains("inner={type=cbr", "size=512B");
    }

    @Test
    void anUnknownPartIsRefused() {
        assertThatThrownBy(() -> LAB.read(PAIR, "traffic.inner=cbrr"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("unknown traffic 'cbrr'");
    }
}
