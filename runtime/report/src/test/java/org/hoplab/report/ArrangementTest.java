package org.hoplab.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.experiment.plan.Axis;
import org.hoplab.experiment.plan.Grid;
import org.junit.jupiter.api.Test;

class ArrangementTest {
    private static Axis axis(String key, String... labels) {
        return new Axis(
                key,
                Stream.of(labels).map(label -> new Axis.Level(label, label)).toList());
    }

    @Test
    void protocolsGetTheLinesAQuantityGoesAcrossAndOtherKeysMakeGroups() {
        Grid grid = new Grid(
                List.of(axis("routing", "a", "b", "c", "d"), axis("mac", "x", "y", "z"), axis("rate", "1pps", "2pps")),
                List.of(1L));

        Arrangement arrangement = Arrangement.of(grid);

        assertThat(arrangement.abscissa().title()).isEqualTo("Rate (packets/s)");
        assertThat(arrangement.lineLabels()).containsExactly("a", "b", "c", "d");
        assertThat(Arrays.stream(arrangement.groups(IntStream.range(0, grid.points())))
                        .mapToObj(arrangement::caption))
                .containsExactly("mac = x", "mac = y", "mac = z");
        assertThat(grid.levelsOf(arrangement.at(arrangement.groups(IntStream.range(0, grid.points()))[1], 2, 1)))
                .extracting(Axis.Level::label)
                .containsExactly("c", "y", "2pps");
    }

    @Test
    void valuesInSeveralUnitsAreConvertedToTheFirst() {
        assertThat(Abscissa.of(axis("cycle", "0", "500ms", "2s")).values()).containsExactly(0.0, 500.0, 2000.0);
        assertThat(Abscissa.of(axis("p", "0.5", "90%")).values()).containsExactly(50.0, 90.0);
        assertThat(Abscissa.of(axis("power", "-5dBm", "10dBm")).values()).containsExactly(-5.0, 10.0);
    }

    @Test
    void valuesThatShareNoScaleAreCategories() {
        assertThat(List.of(
                        axis("rate", "5pps", "2Mbps"),
                        axis("diversity", "2", "unlimited"),
                        axis("traffic.0.to", "3", "7")))
                .allMatch(axis -> Abscissa.of(axis).values().isEmpty());
    }
}
