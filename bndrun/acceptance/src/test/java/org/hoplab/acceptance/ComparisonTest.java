package org.hoplab.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hoplab.acceptance.Sweeps.number;
import static org.hoplab.acceptance.Sweeps.rows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hoplab.api.report.Panel;
import org.hoplab.api.report.PanelPlugin;
import org.hoplab.api.report.Plot;
import org.hoplab.api.report.Results;
import org.hoplab.experiment.plan.Installation;
import org.hoplab.experiment.plan.Plan;
import org.hoplab.experiment.plan.Planner;
import org.hoplab.experiment.plan.Request;
import org.hoplab.report.Extensions;
import org.hoplab.report.Markup;
import org.hoplab.report.PaperTable;
import org.hoplab.report.Plots;
import org.hoplab.report.Report;
import org.hoplab.report.Selection;
import org.hoplab.scenario.text.Source;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What tables, plots and reports say of one folder or several. */
class ComparisonTest {
    private static final Lab LAB = Lab.fromClassPath();
    private static final String RATE = "traffic.0.rate";

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private Path sweep(String name, String... settings) {
        Request request = new Request(Source.typed("scenario", Sweeps.LINK), List.of(settings), Optional.empty(), true);
        Plan plan = new Planner(Installation.of(LAB, Map.of()), warning -> {}).sweep(request);
        return Sweeps.run(plan, folder.resolve(name), warning -> {});
    }

    private Selection select(Path... folders) {
        return Selection.read(List.of(folders), List.of(), Map.of(), Map.of(), warnings::add);
    }

    private String table(Markup markup, Path... folders) {
        try (Selection selection = select(folders)) {
            return new PaperTable(selection, List.of(), markup).text();
        }
    }

    @Test
    void globalKnowledgeIsAColumnAndADifferenceInItIsWarnedOf() throws IOException {
        Path unfair = sweep("unfair", "sweep={routing: [etx, exor, dorcd]}");

        assertThat(rows(unfair.resolve("summary.csv")))
                .extracting(point -> point.get("globalKnowledge"))
                .containsExactly("", "estimator/oracle", "estimator/oracle");
        assertThat(table(Markup.MARKDOWN, unfair)).contains("| etx | ", "| exor (b) | ", "(b) With global knowledge");
        assertThat(warnings).singleElement().asString().contains("etx has none; exor, dorcd have it");

        warnings.clear();
        table(Markup.MARKDOWN, sweep("fair", "sweep={routing: [exor, dorcd]}"));
        assertThat(warnings).isEmpty();
    }

    @Test
    void theWarningsOfRunsAreInTheirRowsAndOnceInTheSummary() throws IOException {
        Path out = sweep(
                "out",
                "duration=10ms",
                "topology={type: random, nodes: 6, width: 700m}",
                "channel=two-ray",
                "traffic={type: random-pairs, flows: 2, rate: 5pps}",
                "sweep.seeds=20");

        long cutOff = rows(out.resolve("runs.csv")).stream()
                .filter(run -> run.get("warnings").contains("no path"))
                .count();
        assertThat(cutOff).isBetween(2L, 19L);
        assertThat(rows(out.resolve("summary.csv")).get(0).get("warnings"))
                .containsOnlyOnce("no path")
                .endsWith("in " + cutOff + " of 20 runs)");
    }

    @Test
    void sweptQuantitiesAreNumbersInOneUnit() throws IOException {
        Path out = sweep("out", "sweep={duration: [50ms, 0.1s], mac.retry-limit: [unlimited, 5], routing: [static]}");

        for (String table : List.of("runs.csv", "summary.csv", "flows.csv")) {
            assertThat(rows(out.resolve(table)))
                    .extracting(row -> row.get("duration.value") + "/" + row.get("mac.retry-limit.value"))
                    .containsExactly("50/", "50/5", "100/", "100/5");
            assertThat(rows(out.resolve(table)).get(0)).doesNotContainKey("routing.value");
        }
    }

    @Test
    void foldersThatCompleteEachOtherReadAsOneSweep() {
        String rates = RATE + ": [100pps, 200pps]";
        Path whole = sweep("whole", "sweep={routing: [static, exor], " + rates + ", seeds: 3}");
        Path first = sweep("first", "sweep={" + rates + ", seeds: 2}");
        Path overlapping = sweep("overlapping", "sweep={" + rates + ", seeds: [2, 3]}");
        Path low = sweep("low", "routing=exor", RATE + "=100pps", "sweep.seeds=3");
        Path high = sweep("high", "sweep={routing: [exor], " + RATE + ": [200pps], seeds: 3}");

        assertThat(table(Markup.LATEX, first, overlapping, low, high, first)).isEqualTo(table(Markup.LATEX, whole));
        assertThat(warnings).noneMatch(warning -> warning.contains("apart"));
    }

    @ParameterizedTest
    @CsvSource({"duration=2s, duration 2s", "routing.metric=etx, routing.metric etx"})
    void foldersThatDifferInMoreStayApart(String setting, String reason) {
        Path one = sweep("one", "routing.metric=hops", "sweep={" + RATE + ": [100pps]}");
        Path other = sweep("other", "routing.metric=hops", setting, "sweep={" + RATE + ": [200pps]}");

        try (Selection both = select(one, other)) {
            assertThat(new Plots(both)
                            .byKey(RATE, "goodputKbps", Optional.empty())
                            .series())
                    .extracting(Plot.Series::name)
                    .containsExactly("one", "other");
        }
        assertThat(warnings).singleElement().asString().contains("other is shown apart from one", reason);
    }

    @Test
    void aPlotHasTheNumbersOfTheSummary() throws IOException {
        Path out =
                sweep("out", "channel.p=0.5", "mac.retry-limit=1", "sweep={" + RATE + ": [0.2kpps, 100pps], seeds: 3}");
        List<Map<String, String>> summary = rows(out.resolve("summary.csv"));

        try (Selection selection = select(out)) {
            Plot plot = new Plots(selection).byKey(RATE, "deliveryRatio", Optional.empty());

            assertThat(plot.y().label()).isEqualTo("Delivered (%)");
            assertThat(plot.series().get(0).marks()).zipSatisfy(summary, (mark, point) -> {
                assertThat(mark.x()).isEqualTo(number(point, RATE + ".value"));
                assertThat(mark.y().value()).isCloseTo(100 * number(point, "deliveryRatio"), within(1e-9));
                assertThat(mark.y().halfWidth()).isCloseTo(100 * number(point, "deliveryRatio.ci95"), within(1e-9));
            });
        }
    }

    /** Each slot gets a packet through with probability 1/2, so 1 - 2^-n of them need at most n slots. */
    @Test
    void theDistributionOfDelaysIsThatOfTheLink() {
        Path out = sweep(
                "out",
                "duration=60s",
                "channel.p=0.5",
                "traffic.0={type: cbr, from: 0, to: 1, rate: 20pps}",
                "sweep.seeds=4");

        try (Selection selection = select(out)) {
            List<Plot.Mark> marks =
                    new Plots(selection).distribution("delayMs").series().get(0).marks();
            for (int slots = 1; slots <= 3; slots++) {
                double limit = marks.get(0).x() + slots - 0.5;
                double share = marks.stream()
                        .filter(mark -> mark.x() < limit)
                        .mapToDouble(mark -> mark.y().value())
                        .max()
                        .orElseThrow();
                assertThat(share).isCloseTo(100 - 100.0 / (1 << slots), within(3.0));
            }
        }
    }

    @Test
    void namesAreEscapedInTables() {
        String name = "[a_b] & 50% | \\x <i>";
        try (Selection selection = Selection.read(
                List.of(sweep("out", "sweep={routing: [etx, aodv]}")),
                List.of(),
                Map.of(),
                Map.of("etx", name),
                warnings::add)) {
            assertThat(new PaperTable(selection, List.of("hops.max"), Markup.LATEX).text())
                    .contains("\n{[}a\\_b] \\& 50\\% \\textbar{} \\textbackslash{}x \\textless{}i\\textgreater{} & ");
            assertThat(new PaperTable(selection, List.of("hops.max"), Markup.MARKDOWN).text())
                    .contains("\n| \\[a\\_b\\] \\& 50% \\| \\\\x \\<i\\> | ");
        }
    }

    @Test
    void aPanelsTextStaysTextAndOneThatBreaksIsNamed() {
        List<PanelPlugin> panels = List.of(new Marked("breaks"), new Marked("works"));
        Path page = folder.resolve("page.html");

        new Report(new Extensions(panels, List::of, warnings::add)).write(List.of(sweep("out", "sweep.seeds=2")), page);

        assertThat(page)
                .content()
                .contains("&lt;b&gt;works", "panel/breaks failed", "Means")
                .doesNotContain("<b>", "&gt;breaks");
        assertThat(warnings).singleElement().asString().contains("panel/breaks", "a row has 0 cells");
    }

    private record Marked(String name) implements PanelPlugin {
        @Override
        public String summary() {
            return "Writes markup";
        }

        @Override
        public void write(Results results, Panel panel) {
            String text = "<b>" + name;
            panel.heading(text);
            panel.table(List.of(text), List.of(name.equals("works") ? List.of(text) : List.of()));
        }
    }
}
