package org.hoplab.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hoplab.api.world.Position;
import org.hoplab.api.world.Topology;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TopologyTest {
    private static final String NO_TRAFFIC = "{duration: 1s, channel: links, mac: slotted, routing: static}";

    private final Lab lab = Lab.fromClassPath();

    @TempDir
    Path folder;

    private Topology read(byte[] content, String options) throws IOException {
        Path file = Files.write(folder.resolve("network"), content);
        return lab.read(NO_TRAFFIC, "topology={file: '" + file + "'" + options + "}")
                .topology();
    }

    private List<String> linksOf(String content, String options) throws IOException {
        return links(read(content.getBytes(StandardCharsets.UTF_8), options));
    }

    private static List<String> links(Topology topology) {
        return topology.links().stream()
                .map(link -> topology.names().get(link.from()) + ">"
                        + topology.names().get(link.to()) + " " + link.delivery())
                .sorted()
                .toList();
    }

    @Test
    void aRowStandsForBothDirectionsUnlessTheReverseIsThereOrTheTableIsDirected() throws IOException {
        String table = "source,target,p\na,b,0.5\nb,c,0.9\nc,b,0.1\nc,d,1\nd,c,0\n";

        assertThat(linksOf(table, "")).containsExactly("a>b 0.5", "b>a 0.5", "b>c 0.9", "c>b 0.1", "c>d 1.0");
        assertThat(linksOf(table, ", directed: true")).containsExactly("a>b 0.5", "b>c 0.9", "c>b 0.1", "c>d 1.0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFFsource,target,p\r\n007,Süd,0.5\r\n",
                "Survey of May\n\nP;To;From;Note\n0,5; Süd ;007;roof\n;;;\n",
                "src\tdst\tp\n\"007\"\t\"Süd\"\t50%",
                "sep=;\rsource;target;p (%)\r007;Süd;50\r"
            })
    void aTableAsPeopleSaveItReadsLikeTheCleanOne(String table) throws IOException {
        for (Charset charset :
                List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, Charset.forName("windows-1252"))) {
            String text = charset.newEncoder().canEncode(table) ? table : table.substring(1);
            assertThat(links(read(text.getBytes(charset), ""))).containsExactly("007>Süd 0.5", "Süd>007 0.5");
        }
    }

    @Test
    void thousandsSeparatorsAreReadWhereADecimalMarkLeavesNoDoubt() throws IOException {
        byte[] table = "id;x;y\na;1.113,5;1 113,5\nb;1,113.5;1113,5\n".getBytes(StandardCharsets.UTF_8);

        assertThat(read(table, "").positions()).containsOnly(new Position(1113.5, 1113.5));
    }

    @Test
    void aMeshMapGivesRadioLinksThatWorkBothWaysWithTheBestQualityOfEachDirection() throws IOException {
        String map = """
                {"links": [
                  {"type": "wifi", "source": "a", "target": "b", "source_tq": 0.9, "target_tq": 0.2},
                  {"type": "wifi", "source": "b", "target": "a", "source_tq": 0.4, "target_tq": 0.3},
                  {"type": "wifi", "source": "b", "target": "c", "source_tq": 1, "target_tq": 0},
                  {"type": "vpn", "source": "a", "target": "c", "source_tq": 1, "target_tq": 1},
                  {"type": "wifi", "source": "a", "target": "gone", "source_tq": 1, "target_tq": 1}],
                 "nodes": [{"node_id": "c", "location": {}}, {"node_id": "a"}, {"node_id": "b", "macs": null}]}
                """;

        assertThat(linksOf(map, ", component: largest")).containsExactly("a>b 0.9", "b>a 0.4");
        assertThat(String.join("\n", lab.warnings()))
                .contains(
                        "1 link of type 'vpn'",
                        "1 link without a positive quality",
                        "1 link to a node that",
                        "1 node of 3");
        assertThat(linksOf(map, ", links: all")).containsExactly("a>b 0.9", "a>c 1.0", "b>a 0.4", "c>a 1.0");
    }

    @ParameterizedTest
    @CsvSource({"radio, all, 279, 295", "all, all, 279, 330", "all, largest, 144, 290"})
    void theLeipzigMapHasItsPublishedFacts(String links, String component, int nodes, int pairs) throws IOException {
        Topology map = read(
                Files.readAllBytes(Project.shared("data/topologies/freifunk-leipzig.meshviewer.json")),
                ", links: " + links + ", component: " + component);

        assertThat(map.size()).isEqualTo(nodes);
        assertThat(map.links()).hasSize(2 * pairs);
    }

    @Test
    void aGridCountsRowByRowAndAStarFromItsCentre() {
        Topology grid = lab.read(NO_TRAFFIC, "topology={type: grid, rows: 2, columns: 3, spacing: 0.1km}")
                .topology();
        Topology star = lab.read(NO_TRAFFIC, "topology={type: star, leaves: 4, radius: 10m}")
                .topology();

        assertThat(grid.positions().get(4)).isEqualTo(new Position(100, 100));
        assertThat(links(grid)).hasSize(14).contains("1>4 1.0").doesNotContain("2>3 1.0");
        assertThat(star.positions().get(2).distanceTo(new Position(0, 10))).isLessThan(1e-9);
        assertThat(star.links()).hasSize(8).allMatch(link -> link.from() == 0 || link.to() == 0);
    }

    @Test
    void randomNodesFillTheirRectangleAnewForEachSeed() {
        String random = "topology={type: random, nodes: 4000, width: 1km, height: 100m}";
        List<Position> positions = lab.read(NO_TRAFFIC, random).topology().positions();

        assertThat(positions.stream().mapToDouble(Position::x).average().orElseThrow())
                .isCloseTo(500, withinPercentage(3));
        assertThat(positions.stream().mapToDouble(Position::y).max().orElseThrow())
                .isBetween(99.0, 100.0);
        assertThat(lab.read(NO_TRAFFIC, random, "seed=2").topology().positions())
                .isNotEqualTo(positions);
    }
}
