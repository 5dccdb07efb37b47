package org.hoplab.topology.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.hoplab.acceptance.Inputs;
import org.hoplab.api.InputException;
import org.hoplab.api.world.Link;
import org.hoplab.api.world.Position;
import org.hoplab.api.world.Topology;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What holds for every format: a field is used or named, and an option acts or is refused. */
class OptionsTest {
    private static final String DIRECTED_GRAPH =
            "{\"directed\": true, \"links\": [{\"source\": \"a\", \"target\": \"b\", \"p\": 0.5}]}";

    private final Inputs inputs = new Inputs();

    @Test
    void invertingTqGivesBackTheDeliveriesThatMadeIt() {
        Random random = new Random(4);
        List<Double> deliveries = new ArrayList<>();
        StringBuilder table = new StringBuilder("source,target,source_tq,target_tq\n");
        for (int pair = 0; pair < 300; pair++) {
            double there = pair % 10 == 0 ? 1 : random.nextDouble(0.05, 1);
            double back = random.nextDouble(0.05, 1);
            deliveries.addAll(List.of(there, back));
            table.append("a%d,b%1$d,%s,%s\n"
                    .formatted(
                            pair,
                            there * (1 - StrictMath.pow(1 - back, 3)),
                            back * (1 - StrictMath.pow(1 - there, 3))));
        }

        List<Link> links = inputs.network(table.toString(), "tq=inverted").links();

        assertThat(links)
                .zipSatisfy(
                        deliveries,
                        (link, delivery) -> assertThat(link.delivery()).isCloseTo(delivery, within(1e-9)));
        assertThat(inputs.warnings()).contains("TQ is inverted");
    }

    @ParameterizedTest
    @CsvSource({"1, 0.2", "255, 51", "1.0, 5.001"})
    void aSingleTqIsReadOnEachOfItsScales(String perfect, String poor) {
        assertThat(inputs.links("source,target,tq\na,b," + perfect + "\nb,c," + poor + "\n", "directed=true"))
                .containsExactly("a>b 1.0", "b>c 0.2");
    }

    @Test
    void directedActsOnGraphsToo() {
        assertThat(inputs.links(DIRECTED_GRAPH)).containsExactly("a>b 0.5");
        assertThat(inputs.links(DIRECTED_GRAPH, "directed=false")).containsExactly("a>b 0.5", "b>a 0.5");
        assertThat(inputs.links(DIRECTED_GRAPH.replace("true", "false"), "directed=true"))
                .containsExactly("a>b 0.5");
    }

    @Test
    void aDirectedGraphStaysDirectedInASessionOfTheFirstRelease() {
        String saved = """
    version: 1
    duration: 1s
    topology: {type: file, file: graph, directed: false, links: radio, nodes: all, component: all}
    channel: links
    mac: slotted
    routing: static
    files: {graph: '%s'}
    """.formatted(DIRECTED_GRAPH);
        Lab lab = Lab.fromClassPath();

        assertThat(lab.read(saved).topology().links()).hasSize(1);
        assertThat(lab.read(saved, "topology.arrows=false").topology().links()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    source,target,p~a,b,1                        | weight=etx      | has a weight
    source,target,p~a,b,1                        | tq=inverted     | has a TQ
    source,target,p~a,b,1                        | radio-channel=3 | is for the format k7
    source,target,lq,nlq~a,b,1,1                 | directed=true   | in both directions
    id,x,y~a,1,2                                 | directed=true   | has no links
    id,x,y~a,1,2                                 | min-p=0.5       | needs links
    <graphml><graph><node id="a"/></graph></graphml> | pixel=2m    | drawings of yEd
    """)
    void anOptionThatCannotActIsRefused(String lines, String option, String cause) {
        assertThatThrownBy(() -> inputs.network(lines.replace('~', '\n'), option))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("topology." + option.split("=", -1)[0], cause);
    }

    @Test
    void attributesThatAreNotUsedAreNamedAlsoBesideAQuality() {
        inputs.network("""
    {"directed": false, "nodes": [{"id": 1, "pos": [0, 0, 30], "range": 40}, {"id": 2, "pos": [5, 5]}],
     "links": [{"source": 1, "target": 2, "p": 0.5, "type": "fiber", "color": "red", "status": "flapping"}]}""");

        assertThat(inputs.warnings())
                .contains("1 node attribute ('range')", "1 link attribute ('type')", "1 height", "1 status value");
    }

    @Test
    void aTableMayMarkLinksAndNodes() {
        Topology linked = inputs.network("source,target,medium,status\na,b,Ethernet,up\nb,c,5GHz,\nc,d,,down\n");
        assertThat(linked.names()).containsExactly("a", "b", "c", "d");
        assertThat(linked.links().stream().map(linked::mediumOf)).containsExactly("cable", "cable", "5GHz", "5GHz");

        Topology placed = inputs.network("id,name,x,y,gateway,online\n1,Mill,0,0,yes,1\n2,Barn,,,,1\n3,Shed,9,9,,0\n");
        assertThat(placed.names()).containsExactly("1", "2");
        assertThat(placed.label(1)).isEqualTo("Barn");
        assertThat(placed.gateways()).containsExactly(0);
        assertThat(placed.knownPosition(0)).contains(new Position(0, 0));
    }

    /** A degree of latitude is 111.2 km. */
    @Test
    void aFarSiteInATableKeepsItsPosition() {
        String sites = "id,lat,lon\na,46.5,9\nb,46.5,9.001\nsummit,47.5,9\n";

        assertThat(inputs.network(sites).positions().get(2).y()).isCloseTo(111_195, within(1.0));
        assertThat(inputs.warnings()).contains("'summit' is over 100 km");
        assertThat(inputs.network(sites, "far=drop").knownPosition(2)).isEmpty();
    }

    @Test
    void aNameIsOneHoweverItsAccentsAndLineBreaksAreWritten() {
        String table = "source,target\na,Caf\u00e9\nCafe\u0301,\"Town\nhall\"\nTown hall,A\n";

        assertThat(inputs.network(table).names()).containsExactly("a", "Caf\u00e9", "Town hall", "A");
        assertThat(inputs.warnings()).contains("'a' and 'A' are two nodes");
        assertThat(inputs.scenario(table, "traffic={type: cbr, from: a, to: Cafe\u0301, rate: 1pps}")
                        .flows()
                        .get(0)
                        .to())
                .isEqualTo(1);
    }
}
