package org.hoplab.scenario.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class YamlTest {
    @Test
    void scalarsStayAsTypedAndAliasesAreFollowed() {
        Value.Mapping document = (Value.Mapping) Yaml.parse("test", "{a: &ids [007, 1e3, no], b: *ids}");

        assertThat(document.get("b").orElseThrow().asList())
                .extracting(Value::found)
                .containsExactly("'007'", "'1e3'", "'no'");
    }

    @Test
    void deepNestingAndExplodingAliasesAreRefused() {
        StringBuilder laughs = new StringBuilder("a0: &a0 [x, x]\n");
        IntStream.range(1, 40).forEach(i -> laughs.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1)));

        assertThatThrownBy(() -> Yaml.parse("test", "[".repeat(100_000))).hasMessageContaining("nested deeper");
        assertThatThrownBy(() -> Yaml.parse("test", laughs.toString())).hasMessageContaining("a million values");
    }
}
