package org.hoplab.shell.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.hoplab.api.InputException;
import org.hoplab.shell.command.Usage.Flag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsageTest {
    private static final Usage USAGE =
            new Usage("try", List.of("SCENARIO", "[FILE]"), List.of(Flag.SEED, Flag.JSON), "Try", "try a");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --json        | try: SCENARIO is missing
            a b c         | try: did not expect 'c'
            a --seed      | try: --seed needs a value
            a --jso       | did you mean '--json'?
            """)
    void saysWhatIsWrong(String words, String message) {
        assertThatThrownBy(() -> USAGE.parse(List.of(words.split(" "))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"--json, SCENARIO", "--seed, N", "--seed 3, SCENARIO", "a --json, [FILE]", "a b, ''"})
    void knowsWhatComesNext(String words, String next) {
        assertThat(USAGE.after(List.of(words.split(" ")))).isEqualTo(next);
    }
}
