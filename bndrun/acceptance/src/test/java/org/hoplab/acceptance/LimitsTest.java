package org.hoplab.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.hoplab.api.InputException;
import org.hoplab.scenario.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Input past a limit is refused for that reason, and not for want of memory. */
class LimitsTest {
    @TempDir
    Path folder;

    /** The file is the start, and then the repeated part with each # counting up, and is gzipped. */
    private void write(String start, String repeated, int times) throws IOException {
        try (OutputStream out =
                new BufferedOutputStream(new GZIPOutputStream(Files.newOutputStream(folder.resolve("input"))))) {
            out.write(start.replace('~', '\n').getBytes(StandardCharsets.UTF_8));
            String part = repeated.replace('~', '\n');
            for (int i = 0; i < times; i++) {
                out.write(part.replace("#", Integer.toString(i)).getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    private Hoplab underSmallHeap(String... arguments) throws IOException {
        return Hoplab.run(JavaOptions.launcher(folder, "-Xmx64m"), folder, "", arguments);
    }

    private Hoplab inspect(String start, String repeated, int times) throws IOException {
        write(start, repeated, times);
        return underSmallHeap("inspect", "input");
    }

    private static void assertRefused(Hoplab run, String message) {
        assertThat(run.err()).contains(message).hasLineCount(1).hasSizeLessThan(1000);
        assertThat(run.exitCode()).isEqualTo(2);
    }

    @Test
    void aFileThatUnzipsToMoreThanTheHeap() throws IOException {
        assertRefused(inspect("source,target~", "a,b~".repeat(25_000), 700), "larger than the limit of 64 MB");
        assertRefused(
                inspect("source,target~", "a".repeat(100_000), 500),
                "input:2: the line is longer than the limit of 16 MB");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            id,x,y~          | #,1,1~       | 150000  | input:100002: more than the limit of 100000 nodes
            from,to,rate~    | 0,1,1~       | 300000  | input:250002: more than the limit of 250000 flows
            duration:~       | '- 1~'       | 1100000 | more than the limit of a million values
            """)
    void tooManyOfSomething(String start, String repeated, int times, String message) throws IOException {
        assertRefused(inspect(start, repeated, times), message);
    }

    @Test
    void aScenarioThatIsTooLargeForOneThoughNotForAFile() throws IOException {
        write("duration: 1s~", "- a~".repeat(25_000), 500);

        assertRefused(underSmallHeap("run", "input"), "larger than the limit of 16 MB");
        assertRefused(underSmallHeap("inspect", "input"), "larger than the limit of 16 MB");
    }

    /** Five lists of 2^13 values make 2^65 points, which is 0 in a long. */
    @ParameterizedTest
    @CsvSource({"2, 1001", "5, 8192"})
    void aSweepOfTooManyPoints(int keys, int values) throws IOException {
        String lists = Stream.of("queue", "retry-limit", "a", "b", "c")
                .limit(keys)
                .map(key -> IntStream.rangeClosed(1, values)
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining(", ", "  mac." + key + ": [", "]\n")))
                .collect(Collectors.joining());
        Files.writeString(folder.resolve("input"), """
                duration: 1s
                topology: {type: line, nodes: 2, spacing: 1m}
                channel: links
                mac: slotted
                routing: static
                sweep:
                """ + lists);

        assertRefused(underSmallHeap("sweep", "input", "--out", "out"), "more than the limit of a million runs");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void withinTheLimitsTheMessageSaysHowToGiveMoreMemory() throws IOException {
        Hoplab run = inspect("", "a,b~".repeat(25_000), 600);

        assertThat(run.err()).contains("out of memory", "HOPLAB_OPTS=-Xmx").hasLineCount(1);
        assertThat(run.exitCode()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            '{"links": [], "a": '   | [                    | 100    | past the limits for JSON
            <graphml>               | <a>                  | 100    | deeper than the limit of 50
            source,target~          | a,                   | 600000 | input:2: the line is longer than the limit of 1 MB
            <graphml><graph>        | '<node id="#"/>'     | 100001 | limit of 100000 nodes
            ''                      | '0.0 # 1~'           | 100001 | limit of 100000 nodes
            ''                      | '$node_(#) set X_ 1~'| 100001 | limit of 100000 nodes
            """)
    void eachFormatHasTheLimits(String start, String repeated, int times, String message) {
        String text = IntStream.range(0, times)
                .mapToObj(i -> repeated.replace("#", Integer.toString(i)))
                .collect(Collectors.joining("", start, ""));

        assertThatThrownBy(() -> new Inspector().inspect(Source.typed("input", text.replace('~', '\n'))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
