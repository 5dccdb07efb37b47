package org.hoplab.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hoplab.acceptance.Browser.strings;
import static org.hoplab.acceptance.Sweeps.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hoplab.shell.Manual;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
    @TempDir
    Path folder;

    private Path report(String... command) {
        Hoplab made = Hoplab.run(folder, Sweeps.with(command, "--out", "out"));
        assertThat(made.exitCode()).as(made.err()).isZero();
        return folder.resolve(Hoplab.run(folder, "report", "out").out().strip());
    }

    /** Each mark is read back off the axes, as a reader would. */
    @Test
    void aSweepsPlotShowsTheNumbersOfItsSummary() throws IOException {
        Path page = report(
                "sweep",
                "dorcd/hole",
                "--set",
                "duration=5s",
                "--set",
                "warmup=1s",
                "--set",
                "mac.queue=200",
                "--seeds",
                "3");

        JsonNode shown = Browser.ask(page, """
                const plot = figure("goodput");
                const offset = (element, axis) => element.transform.baseVal[0].matrix[axis];
                const reader = (axis, name) => {
                  const [low, high] = all(`[text-anchor=${name}] > .tick`, plot).map((tick) => [offset(tick, axis), +tick.textContent.replace(",", "")]);
                  return (at) => low[1] + ((at + 0.5 - low[0]) * (high[1] - low[1])) / (high[0] - low[0]);
                };
                const [x, y] = [reader("e", "middle"), reader("f", "end")];
                const file = saved("delay");
                return {
                  marks: all(".point", plot).map((point) => {
                    const [bar, marker] = all("path", point);
                    return [x(offset(marker, "e")), y(offset(marker, "f")), (y(0) - y(bar.getBBox().height)) / 2];
                  }),
                  hollow: all(".point", file).filter((point) => point.querySelector("[fill='#fff']")).map((point) => point.textContent),
                  words: texts("text", file),
                  losses: texts("text", figure("losses")),
                };
                """);

        List<Map<String, String>> summary = Sweeps.rows(folder.resolve("out/summary.csv"));
        assertThat(shown.get("marks")).hasSize(8);
        for (int point = 0; point < 8; point++) {
            JsonNode mark = shown.get("marks").get(point);
            assertThat(Math.round(mark.get(0).asDouble()) + "pps")
                    .isEqualTo(summary.get(point).get("traffic.0.rate"));
            assertThat(mark.get(1).asDouble()).isCloseTo(number(summary.get(point), "goodputKbps"), within(0.5));
            assertThat(mark.get(2).asDouble()).isCloseTo(number(summary.get(point), "goodputKbps.ci95"), within(0.5));
        }
        assertThat(strings(shown.get("hollow")))
                .allMatch(hint -> hint.startsWith("exor"))
                .anyMatch(hint -> hint.contains("850pps"))
                .noneMatch(hint -> hint.contains("100pps"));
        assertThat(strings(shown.get("words")))
                .contains("exor", "dorcd", "Delivered (%)", "Mean delay (ms)", "Offered load (packets/s)");
        assertThat(strings(shown.get("losses"))).contains("queue-full");
    }

    /** Node 2 gets 900 packets a second and ExOR passes on 780, until the swap. */
    @Test
    void theSliderMovesTheMapThroughARun() throws IOException {
        Path page = report("run", "dorcd/swap", "--set", "duration=20s", "--set", "events.1={at: 18s, fail: 13}");

        JsonNode shown = Browser.ask(page, """
                const slider = document.querySelector("input[type=range]");
                const at = (frame) => {
                  slider.value = frame;
                  slider.dispatchEvent(new Event("input"));
                  const backlog = texts(".node title").filter((hint) => !hint.endsWith("failed")).map((hint) => parseFloat(hint.split(": ")[1].replace(",", "")));
                  return { time: texts("output")[0], backlog: backlog.reduce((a, b) => a + b), links: texts(".link title").join(), failed: all(".node .failed").length };
                };
                return {
                  before: at(99), after: at(199),
                  places: new Set(all(".node").map((node) => node.getAttribute("transform"))).size,
                  events: texts(".event title", figure("throughput")),
                  figures: all("figure").map((each) => saved(each.dataset.name).documentElement.tagName),
                  flows: all("table")[1].rows.length - 1,
                };
                """);

        assertThat(shown.at("/before/time").asText()).isEqualTo("9.9 s to 10 s");
        assertThat(shown.at("/before/backlog").asDouble()).isCloseTo(1200, within(400.0));
        assertThat(shown.at("/before/links").asText()).contains("4 – 7").doesNotContain("6 – 7", "7 – 6");
        assertThat(shown.at("/before/failed").asInt()).isZero();
        assertThat(shown.at("/after/backlog").asDouble()).isLessThan(50);
        assertThat(shown.at("/after/links").asText()).containsAnyOf("6 – 7", "7 – 6");
        assertThat(shown.at("/after/failed").asInt()).isEqualTo(1);
        assertThat(shown.get("places").asInt()).isEqualTo(9);
        assertThat(strings(shown.get("events")))
                .containsExactly("at 10 s swapped to routing/dorcd", "at 18 s node 13 failed");
        assertThat(strings(shown.get("figures"))).hasSizeGreaterThanOrEqualTo(4).containsOnly("svg");
        assertThat(shown.get("flows").asInt()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "sweep"})
    void namesStayText(String command) throws IOException {
        Path scenario = Sweeps.awkwardScenario(folder);

        JsonNode shown = Browser.ask(report(command, scenario.toString()), """
                return {
                  title: document.title, cells: texts("td"), hints: texts("svg title").join(), intruders: all("img, b").length,
                  files: all("figure").map((each) => all("parsererror, script", saved(each.dataset.name)).length),
                };
                """);

        assertThat(shown.get("title").asText()).endsWith(" of " + scenario.getFileName());
        assertThat(shown.get("intruders").asInt()).isZero();
        assertThat(strings(shown.get("cells"))).contains("=1+1");
        assertThat(shown.get("hints").asText()).contains(Sweeps.AWKWARD_NAMES.get(1));
        assertThat(strings(shown.get("files"))).containsOnly("0");
    }

    @Test
    void aReportHasTheObserversFiguresAndThePanelOfTheManualAndItsTablesSort() throws IOException {
        Manual.save("Worst", folder);
        Files.writeString(folder.resolve("link.yaml"), Sweeps.LINK);
        Path page = report(
                "sweep",
                "link.yaml",
                "--nodes",
                "--set",
                "observers=[fairness, {type: series, interval: 100ms}]",
                "--set",
                "events={at: 0.5s, fail: 1}",
                "--set",
                "sweep={traffic.0.rate: [90pps, 0.3kpps, 200pps], seeds: 3}");

        JsonNode shown = Browser.ask(page, """
                const means = all("table")[0];
                means.tHead.rows[0].cells[0].click();
                return {
                  loads: [...means.tBodies[0].rows].map((row) => row.cells[0].textContent), heads: texts("th", means),
                  sections: texts("h2"), figures: all("figure").map((each) => each.dataset.name ?? each.ariaLabel),
                  events: texts(".drawn text").filter((text) => text.includes("fail")),
                };
                """);

        assertThat(strings(shown.get("loads"))).containsExactly("90pps", "200pps", "0.3kpps");
        assertThat(strings(shown.get("heads"))).contains("fairness.jain");
        assertThat(strings(shown.get("sections")))
                .containsSubsequence("Means", "Over time: 90pps", "Nodes", "The worst seed");
        assertThat(strings(shown.get("figures")))
                .contains("observers.fairness.jain", "Backlog (packets)")
                .doesNotContain("longest-path");
        assertThat(strings(shown.get("events"))).containsOnly("1: fail 1");
    }

    @Test
    void aRunWithOneNodeAndNoTrafficHasAReportToo() throws IOException {
        Files.writeString(folder.resolve("link.yaml"), Sweeps.LINK);

        Path page = report("run", "link.yaml", "--set", "topology.nodes=1", "--set", "traffic=[]");

        assertThat(Browser.ask(page, "return { nodes: all('.node').length };")
                        .get("nodes")
                        .asInt())
                .isEqualTo(1);
    }
}
