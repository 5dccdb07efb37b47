package org.hoplab.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.hoplab.scenario.text.Source;
import org.jgrapht.GraphMetrics;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InspectTest {
    private static final Inspector INSPECTOR = new Inspector();

    @TempDir
    Path folder;

    private static JsonNode shared(String file, String... assignments) throws IOException {
        return INSPECTOR.inspect(Source.file(Project.shared("data/" + file).toString()), assignments);
    }

    private static List<Integer> figures(JsonNode json, String... names) {
        return Stream.of(names).map(name -> json.required(name).asInt()).toList();
    }

    private static List<String> leftOut(JsonNode json) {
        return json.required("leftOut")
                .valueStream()
                .map(each -> each.get("count") + " " + each.get("what").asText() + " "
                        + each.get("why").asText())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "freifunk-leipzig.meshviewer.json, offline=keep, meshviewer, 279, 590, 137, 87, 16",
        "freifunk-leipzig.meshviewer.json, links=radio, meshviewer, 208, 590, 66, 87, 16",
        "freifunk-leipzig.meshviewer.json, links=all offline=keep, meshviewer, 279, 660, 116, 144, 17",
        "freifunk-leipzig.meshviewer.json, component=largest, meshviewer, 87, 396, 1, 87, 16",
        "freifunk-stuttgart.meshnet-lab.json, links=radio, meshnet-lab, 1461, 1110, 1071, 49, 13",
        "ninux-roma.netjson.json, links=radio, NetJSON, 147, 380, 3, 141, 22",
        "grenoble-first-sweep.k7, radio-channel=11 min-p=0.01, k7, 50, 336, 1, 50, 9",
        "grenoble-first-sweep.k7, radio-channel=11 min-p=0.5, k7, 50, 288, 2, 43, 8",
        "grenoble-first-sweep.k7, radio-channel=26 min-p=0.01, k7, 50, 342, 1, 50, 9",
        "grenoble-first-sweep.k7, radio-channel=26 min-p=0.5, k7, 50, 314, 2, 43, 7"
    })
    void realNetworksHaveTheirPublishedFacts(
            String file, String options, String format, int nodes, int links, int components, int largest, int diameter)
            throws IOException {
        JsonNode json = shared("topologies/" + file, ("topology." + options.replace(" ", " topology.")).split(" ", -1));

        assertThat(json.get("format").asText()).isEqualTo(format);
        assertThat(figures(json, "nodes", "links", "components", "largestComponent", "diameter"))
                .containsExactly(nodes, links, components, largest, diameter);
    }

    @Test
    void theTrapsInRealNetworksAreCounted() throws IOException {
        String stuttgart = "topologies/freifunk-stuttgart.meshnet-lab.json";

        assertThat(String.join("\n", leftOut(shared(stuttgart))))
                .contains(
                        "789 link of type 'other'",
                        "1409 link of type 'vpn'",
                        "155 link without a positive",
                        "9 position over 100 km");
        assertThat(figures(shared(stuttgart), "located", "isolated")).containsExactly(1157 - 9, 920);
        assertThat(figures(shared(stuttgart, "topology.links=all"), "nodes"))
                .as("with the hub that is not listed")
                .containsExactly(1462);
        assertThat(figures(
                        shared(
                                "topologies/freifunk-leipzig.meshviewer.json",
                                "topology.nodes=located",
                                "topology.offline=keep"),
                        "nodes"))
                .containsExactly(209 - 6);
        assertThat(leftOut(shared("topologies/ninux-roma.netjson.json")))
                .singleElement()
                .asString()
                .startsWith("1 link with a cost of 4096");
        assertThat(figures(
                        shared("topologies/grenoble-first-sweep.k7", "topology.radio-channel=11"),
                        "links",
                        "oneWayLinks"))
                .containsExactly(346, 10);
        assertThat(figures(
                        shared("topologies/grenoble-first-sweep.k7", "topology.radio-channel=26"),
                        "links",
                        "oneWayLinks"))
                .containsExactly(359, 17);
    }

    @ParameterizedTest
    @CsvSource({
        "scen-670x670-50-600-20-0, ns-2 movement, 50, firstMoveS, 600",
        "sumo-tracker.ns_movements, ns-2 movement, 102, topSpeedMps, 37.84",
        "rwp_10.movements, BonnMotion, 10, movingNodes, 10",
        "cbr-50-10-4-512, cbrgen, 9, offeredPps, 2.5"
    })
    void realMovementAndTrafficAreRecognised(String file, String format, int nodes, String figure, double value)
            throws IOException {
        JsonNode json = shared("mobility/" + file);

        assertThat(json.get("format").asText()).isEqualTo(format);
        assertThat(json.get("nodes").asInt()).isEqualTo(nodes);
        assertThat(json.get(figure).asDouble()).isCloseTo(value, within(0.001));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            from,to~a,b                 | link table     | /links                      | 2
            from,to,start~a,b,3~b,a,4   | flow table     | /flowsWithoutRate           | 2
            from,to,loss~a,b,80~b,c,95  | loss table     | /greatestLossDb             | 95
            id,x,y~a,0,0~b,30,40~c,30,0 | position table | /positions/connectingRangeM | 40
            0 1 2~1 2 2                 | edge list      | /diameter                   | 2
            0.0 1.0 0.5~1.0 2.0 0.5     | edge list      | /diameter                   | 2
            0.0 1 2~0.0 4 6 9 8 6       | BonnMotion     | /lastArrivalS               | 9
            0.0 1 2~0.0 4 6             | BonnMotion     | /positions/connectingRangeM | 5
            """)
    void tablesThatLookAlikeAreToldApart(String lines, String format, String pointer, double value) throws IOException {
        JsonNode json =
                INSPECTOR.inspect(Source.file(Files.writeString(folder.resolve("file"), lines.replace('~', '\n'))
                        .toString()));

        assertThat(json.get("format").asText()).isEqualTo(format);
        assertThat(json.requiredAt(pointer).asDouble()).isCloseTo(value, within(1e-9));
    }

    @Test
    void componentsAndDiameterAreThoseThatJGraphTFinds() throws IOException {
        Random random = new Random(5);
        for (int trial = 0; trial < 200; trial++) {
            int nodes = 2 + random.nextInt(40);
            SimpleGraph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
            StringBuilder lines = new StringBuilder();
            for (int edge = 1 + random.nextInt(2 * nodes); edge > 0; edge--) {
                int from = random.nextInt(nodes);
                int to = (from + 1 + random.nextInt(trial % 2 == 0 ? nodes - 1 : Math.min(2, nodes - 1))) % nodes;
                graph.addVertex(from);
                graph.addVertex(to);
                graph.addEdge(from, to);
                lines.append(from).append(' ').append(to).append('\n');
            }
            List<Set<Integer>> components = new ConnectivityInspector<>(graph).connectedSets();
            Set<Integer> largest =
                    components.stream().max(Comparator.comparingInt(Set::size)).orElseThrow();

            JsonNode json = INSPECTOR.inspect(Source.typed("edges", lines.toString()), "topology.directed=true");

            assertThat(figures(json, "components", "diameter"))
                    .as(lines.toString())
                    .containsExactly(
                            components.size(), (int) GraphMetrics.getDiameter(new AsSubgraph<>(graph, largest)));
            assertThat(json.at("/degree/mean").asDouble())
                    .isCloseTo(2.0 * graph.edgeSet().size() / graph.vertexSet().size(), within(1e-9));
        }
    }

    @Test
    void aScenarioShowsTheLinksOfItsChannelAndTheFlowsWithNoPath() throws IOException {
        Files.writeString(folder.resolve("nodes.csv"), "id,x,y,owner\na,0,0,\nb,240,0,\nc,500,0,\n");
        Files.writeString(folder.resolve("scenario"), """
                {"duration": "1s", "topology": {"file": "nodes.csv"}, "channel": "two-ray", "mac": "dcf", "routing": "aodv",
                 "traffic": {"type": "cbr", "from": "all", "to": "a", "rate": "1pps"}}
                """);

        JsonNode json = Hoplab.run(folder, "inspect", "scenario", "--json").json();

        assertThat(figures(json, "nodes", "links", "components", "flows")).containsExactly(3, 2, 2, 2);
        assertThat(json.at("/ranges/receiveM").asDouble())
                .as("ns-2's usual radio")
                .isCloseTo(250, within(0.05));
        assertThat(json.at("/ranges/senseM").asDouble()).isCloseTo(550, within(0.05));
        assertThat(json.get("flowsWithoutPath")).hasToString("[{\"from\":\"c\",\"to\":\"a\"}]");
        assertThat(leftOut(json)).singleElement().asString().startsWith("1 column ('owner')");
    }

    @Test
    void aZippedFileMayComeThroughAPipe() throws IOException {
        String pipe = "gzip | '" + Hoplab.LAUNCHER + "' inspect /dev/stdin --json";

        assertThat(figures(
                        Hoplab.run(Path.of("/bin/sh"), folder, "a b\nb c\n", "-c", pipe)
                                .json(),
                        "nodes",
                        "links"))
                .containsExactly(3, 4);
    }

    @Test
    void theMachinesLanguageChangesNothing() throws IOException {
        Files.writeString(
                folder.resolve("links.csv"),
                "SOURCE;DESTINATION;PROBABILITY;BANDWIDTH_MBIT\nI;i;0,125;1,5\ni;İ;50 %;2\n");
        Files.writeString(folder.resolve("cut.graphml"), "<graphml>\n<graph><node id=");
        String script = "inspect links.csv\ninspect links.csv --json\ninspect cut.graphml\n";
        Hoplab english = Hoplab.run(Hoplab.LAUNCHER, folder, script, "shell");

        assertThat(english.out()).contains("0.3125", "I, i, İ");
        assertThat(english.err()).contains("cut.graphml:2: not well-formed XML");
        for (String language : List.of("tr", "de")) {
            assertThat(Hoplab.run(JavaOptions.launcher(folder, "-Duser.language=" + language), folder, script, "shell"))
                    .isEqualTo(english);
        }
    }
}
