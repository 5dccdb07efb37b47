package org.hoplab.experiment.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.hoplab.scenario.text.Place;
import org.hoplab.scenario.text.Source;
import org.hoplab.scenario.text.Value;
import org.hoplab.scenario.text.Yaml;
import org.junit.jupiter.api.Test;

class FlowYamlTest {
    private static final Place NOWHERE = new Place(Source.typed("test", ""), 0);
    private static final int[] LETTERS = "ab1.-+=@ ,:#{}[]'\"\\$()<>&*!|%\n\t\u007f\u0085\u2028é😀"
            .codePoints()
            .toArray();

    @Test
    void anyTextIsReadBackAndStartsNoFormula() {
        Random random = new Random(1);
        for (int trial = 0; trial < 5000; trial++) {
            String text = random.ints(random.nextInt(6), 0, LETTERS.length)
                    .mapToObj(letter -> Character.toString(LETTERS[letter]))
                    .collect(Collectors.joining());
            Value.Scalar scalar = new Value.Scalar(text, NOWHERE);
            String bare = FlowYaml.of(scalar);
            String nested =
                    FlowYaml.of(Value.Mapping.empty(NOWHERE).with("k", new Value.Sequence(List.of(scalar), NOWHERE)));

            Value inList = ((Value.Mapping) Yaml.parse("cell", nested))
                    .get("k")
                    .orElseThrow()
                    .asList()
                    .get(0);
            assertThat(List.of(Yaml.parse("cell", bare), inList))
                    .as(bare)
                    .allMatch(read -> ((Value.Scalar) read).text().equals(text));
            assertThat(bare).doesNotMatch("(?s)([=+@\\s]|-[^\\d.]|-.*[(+]).*");
        }
    }

    @Test
    void pluginsAreLabelledByWhatTellsThemApart() {
        Value values = Yaml.parse("sweep", "[{type: a, x: 1}, {type: b, x: 1, y: 1}, {type: b, x: 1, y: 2}, c, c]");

        assertThat(Axis.of("routing", values.asList()).levels())
                .extracting(Axis.Level::label)
                .containsExactly("a", "b y=1", "b y=2", "c", "c (2)");
    }
}
