package org.hoplab.channel.itm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hoplab.api.InputException;
import org.hoplab.api.Parameter;
import org.hoplab.api.RandomStream;
import org.hoplab.api.Settings;
import org.hoplab.api.link.Channel;
import org.hoplab.api.link.Space;
import org.hoplab.api.world.Position;
import org.hoplab.api.world.Topology;
import org.hoplab.channel.itm.model.Climate;
import org.hoplab.channel.itm.model.Polarisation;
import org.hoplab.channel.itm.model.Siting;
import org.hoplab.channel.itm.model.VariabilityMode;
import org.hoplab.channel.radiocore.Decibels;
import org.junit.jupiter.api.Test;

class ItmPluginTest {
    private final List<String> warnings = new ArrayList<>();

    /** The expected losses here and below are those of NTIA's implementation. */
    @Test
    void theDefaultsAreMediansOverAverageGround() {
        assertLoss(Map.of(), 1000, 117.63);
    }

    @Test
    void otherValuesReachTheModel() {
        Map<String, Object> values = Map.ofEntries(
                Map.entry("frequency", 150e6),
                Map.entry("height", 4.0),
                Map.entry("terrain", 60.0),
                Map.entry("siting", Siting.CAREFUL),
                Map.entry("climate", Climate.MARITIME_SUBTROPICAL),
                Map.entry("polarisation", Polarisation.HORIZONTAL),
                Map.entry("permittivity", 25.0),
                Map.entry("conductivity", 0.02),
                Map.entry("refractivity", 350.0),
                Map.entry("time-quantile", 0.8),
                Map.entry("location-quantile", 0.3),
                Map.entry("situation-quantile", 0.7));
        assertLoss(values, 60e3, 152.07);
    }

    @Test
    void linksEndAtTheRange() {
        Channel channel = open(Map.of("range", 2000.0), false, 0, 2000, 4001);
        assertThat(channel.delivery(1, Channel.ANY_RATE).to(0)).isEqualTo(1);
        assertThat(channel.delivery(1, Channel.ANY_RATE).to(2)).isZero();
    }

    @Test
    void warnsOnceOfNodesCloserThanOneKilometre() {
        open(Map.of(), true, 0, 5000, 5200, 5400);
        assertThat(warnings).singleElement().asString().contains("1 km", "some nodes are closer");
    }

    @Test
    void warnsOfMovingNodes() {
        open(Map.of(), true, 0, 5000);
        assertThat(warnings).singleElement().asString().contains("moving nodes may come closer");
    }

    @Test
    void doesNotWarnFromOneKilometre() {
        open(Map.of(), false, 0, 1000, 2000 - 1e-10);
        assertThat(warnings).isEmpty();
    }

    @Test
    void refusesWhatIsBeyondTheModel() {
        assertRefused("frequency", Map.of("frequency", 19e6));
        assertRefused("frequency", Map.of("frequency", 21e9));
        assertRefused("terrain", Map.of("terrain", 2000.0));
        assertRefused("permittivity", Map.of("permittivity", 1.0, "polarisation", Polarisation.HORIZONTAL));
        assertRefused("conductivity", Map.of("conductivity", 1000.0, "frequency", 20e6));
    }

    @Test
    void refusesAQuantileThatTheModeIgnores() {
        assertRefused("time-quantile", Map.of("variability", VariabilityMode.SINGLE_MESSAGE, "time-quantile", 0.9));
        assertRefused("location-quantile", Map.of("variability", VariabilityMode.MOBILE, "location-quantile", 0.9));
    }

    /** The link must work with 0.1 dB to spare, and fail when it is 0.1 dB short. */
    private void assertLoss(Map<String, Object> values, double metres, double loss) {
        for (double margin : new double[] {0.1, -0.1}) {
            Map<String, Object> all = new HashMap<>(values);
            all.put("power", 1.0);
            all.put("receive-threshold", Decibels.toRatio(-loss - margin));
            assertThat(open(all, false, 0, metres).delivery(0, Channel.ANY_RATE).to(1))
                    .isEqualTo(margin > 0 ? 1 : 0);
        }
    }

    private void assertRefused(String parameter, Map<String, Object> values) {
        assertThatThrownBy(() -> open(values, false, 0, 1000))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(parameter + ": ");
    }

    private Channel open(Map<String, Object> values, boolean moving, double... xs) {
        List<Position> positions = IntStream.range(0, xs.length)
                .mapToObj(i -> new Position(xs[i], 0))
                .toList();
        Map<String, Object> all = new HashMap<>(Map.of("frequency", 914e6, "barriers", List.of()));
        all.putAll(values);
        return new ItmPlugin()
                .configure(new Given(all, warnings), Topology.numbered(positions, List.of()))
                .apply(new Plane(positions, moving));
    }

    /** Falls back on the defaults, whose numbers it takes to be in the plugin's units. */
    private record Given(Map<String, Object> values, List<String> warnings) implements Settings {
        @Override
        public <T> T get(Parameter<T> parameter) {
            return find(parameter).orElseThrow();
        }

        @Override
        @SuppressWarnings("unchecked") // The tests give values of the declared types.
        public <T> Optional<T> find(Parameter<T> parameter) {
            return (Optional<T>) Optional.ofNullable(values.get(parameter.name()))
                    .or(() -> parameter.defaultText().map(text -> parse(parameter, text)));
        }

        private static Object parse(Parameter<?> parameter, String text) {
            for (Enum<?> choice : parameter.type().choices()) {
                if (choice.name().replace('_', '-').equalsIgnoreCase(text)) {
                    return choice;
                }
            }
            return Double.parseDouble(text.replaceAll("[A-Za-z]", ""));
        }

        @Override
        public InputException error(Parameter<?> parameter, String cause) {
            return new InputException(parameter.name() + ": " + cause);
        }

        @Override
        public InputException error(String cause) {
            return new InputException(cause);
        }

        @Override
        public String nameOf(int node) {
            return Integer.toString(node);
        }

        @Override
        public void warn(String message) {
            warnings.add(message);
        }
    }

    private record Plane(List<Position> positions, boolean isMoving) implements Space {
        @Override
        public double distance(int one, int other) {
            return position(one).distanceTo(position(other));
        }

        @Override
        public long now() {
            return 0;
        }

        @Override
        public RandomStream random(int node) {
            throw new UnsupportedOperationException();
        }

        @Override
        public RandomStream random(int one, int other) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Position position(int node) {
            return positions.get(node);
        }

        @Override
        public int[] near(int node, double range) {
            return IntStream.range(0, positions.size())
                    .filter(other -> other != node && position(node).distanceTo(position(other)) <= range)
                    .toArray();
        }
    }
}
