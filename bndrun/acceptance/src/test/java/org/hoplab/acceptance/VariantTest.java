package org.hoplab.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.Router;
import org.hoplab.api.routing.RoutingPlugin;
import org.hoplab.api.routing.Variant;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;

class VariantTest {
    private static final class Repairable implements RoutingPlugin {
        @Override
        public String name() {
            return "repairable";
        }

        @Override
        public String summary() {
            return "Has two repairs";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(
                    Variant.PARAMETER,
                    Variant.repair("confirm", "A flag"),
                    Variant.repair(Parameter.of("ttl", Type.LIMIT, "A number"), "32", "unlimited"));
        }

        @Override
        public Function<Node, Router> configure(Settings settings) {
            return node -> packet -> null;
        }
    }

    private final Lab lab = Lab.fromClassPath().and(new Repairable());

    private Map<String, Object> inForce(String routing) {
        return lab.read(Sweeps.LINK, "routing=" + routing).layers().routing().description();
    }

    @Test
    void theVariantChoosesTheDefaultsAndAGivenValueOverridesThem() {
        assertThat(inForce("repairable"))
                .isEqualTo(Map.of("type", "repairable", "variant", "repaired", "confirm", true, "ttl", 32));
        assertThat(inForce(Variant.PRINTED.of("repairable")))
                .isEqualTo(Map.of("type", "repairable", "variant", "printed", "confirm", false, "ttl", "unlimited"));
        assertThat(inForce(Variant.PRINTED.of("repairable", "confirm: true")))
                .containsEntry("confirm", true)
                .containsEntry("ttl", "unlimited");
        assertThat(lab.warnings()).isEmpty();
    }

    @Test
    void aVariantSetOnTopOfASavedSessionIsSaidToHaveNoEffect() {
        inForce(Variant.REPAIRED.of("repairable", "confirm: true", "ttl: 32"));
        assertThat(lab.warnings()).isEmpty();

        inForce(Variant.PRINTED.of("repairable", "confirm: true", "ttl: 32"));
        assertThat(lab.warnings()).singleElement().asString().contains("routing.variant has no effect", "confirm, ttl");
    }
}
