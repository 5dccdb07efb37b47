package org.hoplab.topology.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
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
                "```csv\nsource,target,p\n007,Süd,0.5\n```\n",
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,x,y~a,2.400e+03,1.5             | 2400  | 1.5
            id;x;y~a;2.400;1,5                 | 2400  | 1.5
            id;x;y~a;2,400;7                   | 2.4   | 7
            id;x;y~a;2.400;1.5                 | 2.4   | 1.5
            id,x,y~a,"2,400",1.5               | 2400  | 1.5
            id,x,y~a,"2,400","1,5"             | 2.4   | 1.5
            Name,X_KM,Y (metres)~a,2.4,1.5     | 2400  | 1.5
            id,x,y~a,200 m,0.3km               | 200   | 300
            """)
    void aMarkThatCouldMeanThousandsIsSettledByTheOtherNumbers(String lines, double x, double y) throws IOException {
        assertThat(read(lines.replace('~', '\n').getBytes(StandardCharsets.UTF_8), "")
                        .positions())
                .containsExactly(new Position(x, y));
    }

    @Test
    void namesStayAsTypedUnlessAWholeColumnWasSavedAsFloats() throws IOException {
        assertThat(linksOf("from,to\n007,1e3\nno,38.0\n=\"08\",38\n", ", directed: true"))
                .containsExactly("007>1e3 1.0", "08>38 1.0", "no>38.0 1.0");
        assertThat(lab.warnings()).singleElement().asString().contains("'38.0' and '38' are two nodes");
        assertThat(linksOf("from,to\n1,38.0\n38,2.0\n", ", directed: true")).containsExactly("1>38 1.0", "38>2 1.0");
        assertThat(linksOf("from,to\n1.0,1.1\n2.0,1.0\n", ", directed: true"))
                .containsExactly("1.0>1.1 1.0", "2.0>1.0 1.0");
    }

    @Test
    void aStrayByteSpoilsOnlyItsOwnName() throws IOException {
        byte[] table = "from,to\nSüd,Köln\nSüd,x?\n".getBytes(StandardCharsets.UTF_8);
        table[table.length - 2] = (byte) 0xe9;

        assertThat(read(table, "").names()).startsWith("Süd", "Köln");
        assertThat(lab.warnings()).singleElement().asString().contains("network:3: a byte is not UTF-8");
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
    @ValueSource(
            strings = {
                """
        {"links": [{"source": 1, "target": "38", "source_tq": 0.25, "target_tq": 0.25},
                   {"source": 38.0, "target": "007"}]}""",
                """
        {"type": "NetworkCollection", "collection": [{"type": "NetworkGraph", "metric": "etx",
         "nodes": [{"id": "1"}, {"id": "38", "local_addresses": ["eth1"]}, {"id": "007"}],
         "links": [{"source": "1", "target": "eth1", "cost": 16}, {"source": "38", "target": "007", "cost": 1},
                   {"source": "1", "target": "007", "cost": 4096},
                   {"source": "1", "target": "007", "cost": 1, "properties": {"type": "fiber"}}]}]}""",
                """
        {"type": "NetworkGraph", "metric": "ETX", "nodes": [{"id": "1"}, {"id": "38"}, {"id": "007"}],
         "links": [{"source": "1", "target": "38", "cost": 16384}, {"source": "38", "target": "007", "cost": 1024}]}""",
                """
        {"directed": false, "nodes": [{"id": 1}, {"id": 38}, {"id": "007"}],
         "edges": [{"source": 1, "target": 38, "p": 0.25}, {"source": 38, "target": "007"}]}""",
                """

        <?xml version='1.0' encoding='utf-8'?>
        <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
          <key id="d0" for="edge" attr.name="p" attr.type="double"><default>0.25</default></key>
          <graph edgedefault="undirected">
            <edge source="1" target="38"/> <node id="1"/> <node id="38"/> <node id="007"/>
            <edge source="38" target="007"><data key="d0">1</data></edge>
            <edge source="007" target="38"><data key="d0">0.1</data></edge>
          </graph>
        </graphml>""",
                "# made by hand\n1 38 {'label': \"it's, {odd\", 'p': np.float64(0.25), 'via': [1, 2]}\n38 007 {} # roof\n",
                "1,38,{'etx': 16}\n38,007,{'p': None}\n",
                "source  target  p\n1 38 25%\n38 007\n",
                """
        {"location": "lab", "channels": [11, 12]}
        datetime,src,dst,channel,mean_rssi,pdr,tx_count
        t,1,38,11,-80,0.5,100
        t,38,1,11,-80,1.0,100
        t,38,007,11,,1.0,100
        u,38,007,11,,1.0,100
        t,38,007,12,,1.0,100
        t,007,38,,,1.0,
        t,,,11,-70,0.7,100
        """
            })
    void everyFormatGivesTheSameNetworkAlsoWhenZipped(String content) throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped)) {
            out.write(content.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16));
        }

        assertThat(linksOf(content, "")).containsExactly("007>38 1.0", "1>38 0.25", "38>007 1.0", "38>1 0.25");
        assertThat(links(read(zipped.toByteArray(), ""))).isEqualTo(linksOf(content, ""));
    }

    @Test
    void aDirectedGraphKeepsItsDirectionsAndTuplesAreNames() throws IOException {
        assertThat(linksOf(
                        "<graphml><graph edgedefault='directed'><edge source='(0, 1)' target='b'/></graph></graphml>",
                        ""))
                .containsExactly("(0, 1)>b 1.0")
                .isEqualTo(linksOf("{\"directed\": true, \"links\": [{\"source\": [0, 1], \"target\": \"b\"}]}", ""))
                .isEqualTo(linksOf("(0, 1) b {}\n", ", directed: true"));
    }

    @Test
    void aWeightMeansNothingUntilTheScenarioSaysWhat() throws IOException {
        assertThat(linksOf("a b 0.25\n", ", directed: true")).containsExactly("a>b 1.0");
        assertThat(lab.warnings()).singleElement().asString().contains("1 weight of unknown meaning");
        assertThat(linksOf("a b 0.25\n", ", directed: true, weight: p")).containsExactly("a>b 0.25");
        assertThat(linksOf("a b 4\n", ", directed: true, weight: etx")).containsExactly("a>b 0.5");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a b {'quality': 0.5, 'label': 'roof', 'bandwidth': 9, 'rssi': -80}",
                "source target quality rssi\na b 0.5 -80",
                "{\"links\": [{\"source\": 1, \"target\": 2, \"key\": 0, \"quality\": 0.5, \"rssi\": -80}]}",
                """
        <graphml><key id="d0" attr.name="quality"/><key id="d1" attr.name="rssi"/><graph>
        <edge source="a" target="b"><data key="d0">0.5</data><data key="d1">-80</data></edge></graph></graphml>"""
            })
    void linksAreNotTakenAsPerfectInSilenceIfTheyHaveFiguresOfOtherNames(String content) throws IOException {
        assertThat(linksOf(content, "")).hasSize(2).allMatch(link -> link.endsWith(" 1.0"));
        assertThat(lab.warnings())
                .singleElement()
                .asString()
                .contains("2 link attributes ('quality', 'rssi'), so every link has p = 1");
    }

    @Test
    void linksMayNameNodesByTheirIndexUnlessTheNumbersAreIds() throws IOException {
        String graph = """
                {%s "nodes": [{"id": %s}, {"id": %s}, {"id": %s}],
                 "links": [{"source": 0, "target": 1}, {"source": 0, "target": 2}]}""";

        assertThat(linksOf(graph.formatted("\"directed\": true,", 2, 1, 0), "")).containsExactly("0>1 1.0", "0>2 1.0");
        assertThat(linksOf(graph.formatted("", 1, 2, 3), ""))
                .as("meshnet-lab need not list every node")
                .containsExactly("0>1 1.0", "0>2 1.0", "1>0 1.0", "2>0 1.0");
        assertThat(lab.warnings()).isEmpty();
        assertThat(linksOf(graph.formatted("\"directed\": true,", 1, 2, 3), "")).containsExactly("1>2 1.0", "1>3 1.0");
        assertThat(linksOf(graph.formatted("", 7, 8, 9), ""))
                .containsExactly("7>8 1.0", "7>9 1.0", "8>7 1.0", "9>7 1.0");
        assertThat(lab.warnings()).isNotEmpty().allMatch(warning -> warning.contains("read as indices"));
    }

    @Test
    void positionsWithoutAHeaderDoNotPassForEdgesInSilence() throws IOException {
        linksOf("10.0.0.1 10.0.0.2\n1.0 2.0\n", "");
        assertThat(lab.warnings()).isEmpty();

        linksOf("20 23\n24.05 20\n", "");
        assertThat(lab.warnings()).singleElement().asString().contains("'24.05' is a node's name", "id,x,y");
    }

    @Test
    void degreesBecomeMetresAsTheHaversineFormulaHasThem() throws IOException {
        Random random = new Random(3);
        for (double[] centre : new double[][] {{51.3, 12.4}, {-34.6, -58.4}, {69.6, 18.9}, {-16.8, 179.9}}) {
            double[][] places = Stream.generate(() -> new double[] {
                        centre[0] + random.nextDouble(-0.2, 0.2),
                        Math.IEEEremainder(centre[1] + random.nextDouble(-0.2, 0.2), 360)
                    })
                    .limit(20)
                    .toArray(double[][]::new);
            String table = IntStream.range(0, places.length)
                    .mapToObj(i -> i + "," + places[i][1] + "," + places[i][0])
                    .collect(Collectors.joining("\n", "id,lon,lat\n", ""));
            List<Position> positions =
                    read(table.getBytes(StandardCharsets.UTF_8), "").positions();

            for (int i = 1; i < places.length; i++) {
                assertThat(positions.get(i).distanceTo(positions.get(i - 1)))
                        .isCloseTo(haversine(places[i], places[i - 1]), withinPercentage(0.01));
            }
        }
        List<Position> corner = read("id,lat,lon\na,50,8\nb,50,8\nc,50.01,8.01\n".getBytes(StandardCharsets.UTF_8), "")
                .positions();
        assertThat(corner.get(2).distanceTo(new Position(715, 1112)))
                .as("x is east and y north")
                .isLessThan(1);
    }

    private static double haversine(double[] one, double[] other) {
        double along = StrictMath.sin(Math.toRadians(one[0] - other[0]) / 2);
        double across = StrictMath.sin(Math.toRadians(one[1] - other[1]) / 2);
        double narrowing = StrictMath.cos(Math.toRadians(one[0])) * StrictMath.cos(Math.toRadians(other[0]));
        return 2 * 6_371_000 * StrictMath.asin(Math.sqrt(along * along + narrowing * across * across));
    }

    @Test
    void noPositionIsMadeUpForANodeThatLacksOneOrHasAWildOne() throws IOException {
        byte[] map = """
                {"links": [], "nodes": [
                  {"node_id": "a", "location": {"latitude": 51.30, "longitude": 12.3}},
                  {"node_id": "none", "location": {}},
                  {"node_id": "zero", "location": {"latitude": 0, "longitude": 0}},
                  {"node_id": "swapped", "location": {"latitude": 12.3, "longitude": 51.3}},
                  {"node_id": "off", "location": {"latitude": 513, "longitude": 12.3}},
                  {"node_id": "b", "location": {"latitude": 51.31, "longitude": 12.3}}]}
                """.getBytes(StandardCharsets.UTF_8);

        assertThat(read(map, "").positions()).isEmpty();
        assertThat(read(map, "").whyNoPositions()).contains("4 of the 6 nodes", "nodes=located");
        Topology located = read(map, ", nodes: located");
        assertThat(located.names()).containsExactly("a", "b");
        assertThat(located.positions().get(0).distanceTo(located.positions().get(1)))
                .isCloseTo(1112, within(0.1));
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
