package org.hoplab.channel.itm.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The model against the results of NTIA's implementation. */
class ReferenceVectorsTest {
    private static final double TOLERANCE_DB = 0.1;

    @Test
    void matchesThePublishedAreaCases() throws IOException {
        assertThat(cases("area.csv")).hasSize(5).allSatisfy(ReferenceVectorsTest::assertLoss);
    }

    @Test
    void matchesTheShortRangeCases() throws IOException {
        assertThat(cases("area-2400mhz-short-range.csv")).hasSize(120).allSatisfy(row -> {
            assertLoss(row);
            assertThat(row.model().referenceAttenuation(row.distance()))
                    .isCloseTo(row.number("A_ref__db"), within(TOLERANCE_DB));
        });
    }

    private static void assertLoss(Case row) {
        assertThat(row.model().loss(row.distance())).isCloseTo(row.number("A__db"), within(TOLERANCE_DB));
    }

    /** Without the file the test is skipped, but never in CI. */
    private static List<Case> cases(String name) throws IOException {
        Path file = Path.of(System.getProperty("hoplab.root"))
                .resolveSibling("shared")
                .resolve("data/itm/" + name);
        if (System.getenv("CI") != null) {
            assertThat(file).as("CI must have ../shared/data/itm/%s", name).exists();
        }
        assumeTrue(Files.exists(file), () -> "skipped: needs ../shared/data/itm/" + name);
        List<List<String>> rows = Files.readAllLines(file).stream()
                .filter(line -> !line.isBlank())
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        return rows.stream().skip(1).map(cells -> new Case(rows.get(0), cells)).toList();
    }

    private record Case(List<String> columns, List<String> cells) {
        double number(String column) {
            return Double.parseDouble(cells.get(columns.indexOf(column)));
        }

        double distance() {
            return 1000 * number("d__km");
        }

        AreaModel model() {
            return new AreaModel(
                    new Link(
                            1e6 * number("f__mhz"),
                            coded("pol", 0, Polarisation.values()),
                            antenna("tx"),
                            antenna("rx")),
                    new Region(
                            number("delta_h__meter"),
                            new Ground(number("epsilon"), number("sigma")),
                            number("N_0"),
                            coded("climate", 1, Climate.values())),
                    new Quantiles(
                            coded("mdvar", 0, VariabilityMode.values()),
                            number("time") / 100,
                            number("location") / 100,
                            number("situation") / 100));
        }

        private Antenna antenna(String end) {
            return new Antenna(number("h_" + end + "__meter"), coded(end + "_siting_criteria", 0, Siting.values()));
        }

        /** The constants are declared in the order of NTIA's codes. */
        private <E> E coded(String column, int firstCode, E[] constants) {
            return constants[(int) number(column) - firstCode];
        }
    }
}
