package org.hoplab.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hoplab.acceptance.Sweeps.rows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the manual's page from a map to a paper, as a reader would. */
class StudyTest {
    @TempDir
    Path folder;

    private static List<String> blocks(String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(Project.ROOT.resolve("docs/study.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    /** Returns the standard error of each command. Java notes in a file the classes that it loads. */
    private List<String> follow(String commands) {
        return commands.lines()
                .map(line -> Hoplab.run(
                        Path.of("env"),
                        folder,
                        "",
                        Sweeps.with(
                                new String[] {
                                    "HOPLAB_OPTS=-Xlog:class+load:file=classes.log", Hoplab.LAUNCHER.toString()
                                },
                                line.substring("hoplab ".length()).split(" "))))
                .map(done -> {
                    assertThat(done.exitCode()).as(done.err()).isZero();
                    return done.err();
                })
                .toList();
    }

    @Test
    void fourCommandsGiveTheFigureAndTheTableAndTheSweepGrows() throws IOException {
        Files.writeString(folder.resolve("village.csv"), blocks("csv").get(0));
        Files.writeString(folder.resolve("village.yaml"), blocks("yaml").get(0));
        Path journal = folder.resolve("village/records/journal.jsonl");

        assertThat(follow(blocks("sh").get(0))).hasSize(4).noneMatch(err -> err.contains("warning"));
        assertThat(Files.readString(folder.resolve("delay.pdf"), StandardCharsets.ISO_8859_1))
                .startsWith("%PDF-");
        assertThat(Files.readAllLines(folder.resolve("results.tex")))
                .filteredOn(line -> line.contains("\\pm"))
                .extracting(line -> line.replaceFirst("\\W.*", ""))
                .containsExactly("aodv", "dsdv", "etx", "exor", "dorcd");
        String firstRuns = Files.readString(journal);

        String change = blocks("diff").get(0).replaceAll("(?m)^.", "");
        Files.writeString(
                folder.resolve("village.yaml"),
                blocks("yaml").get(0).replace(change.substring(0, change.indexOf('\n') + 1), change));
        assertThat(follow(blocks("sh").get(1)).get(0)).contains("45 of 72 runs in village already done");

        assertThat(Files.readString(journal)).startsWith(firstRuns).hasLineCount(72);
        assertThat(rows(folder.resolve("village/summary.csv")))
                .hasSize(18)
                .allMatch(point -> point.get("runs").equals("4"));
        assertThat(folder.resolve("delay.svg")).content().contains(">divbar<", ">Offered load (packets/s)<");
        assertThat(folder.resolve("classes.log"))
                .content()
                .contains("org.jfree.chart.JFreeChart")
                .doesNotContain("sun.font.SunFontManager");
    }
}
