package org.hoplab.format.edgelist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.hoplab.acceptance.Inputs;
import org.hoplab.api.InputException;
import org.hoplab.api.world.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EdgeListTest {
    private final Inputs inputs = new Inputs();

    @Test
    void anInetFileListsItsNodesBeforeItsLinks() {
        String inet = "3 2\n0\t410\t95\n1\t620\t300\n2\t870\t115\n0\t1\t293\n1\t2\t311\n";

        assertThat(inputs.network(inet).positions())
                .containsExactly(new Position(410, 95), new Position(620, 300), new Position(870, 115));
        assertThat(inputs.links(inet)).containsExactly("0>1 1.0", "1>0 1.0", "1>2 1.0", "2>1 1.0");
        assertThatThrownBy(() -> inputs.links(inet.replace("1\t2\t311\n", "")))
                .hasMessageContaining("an Inet file of 3 nodes and 2 links");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    u v~1 2                   | 1>2 1.0         | ('u v'), which is taken for a header
    U V p~roof shed 0.5       | roof>shed 0.5   | taken for a header
    u v w~1 2 7~              | 1>2 1.0         | 1 weight of unknown meaning
    u v~v x                   | u>v 1.0;v>x 1.0 | ''
    left right~1 2            | 1>2 1.0;left>right 1.0 | if it is a header
    3 2~0 1~1 2               | 0>1 1.0;1>2 1.0;3>2 1.0 | the number of nodes and links
    """)
    void aFirstLineIsNeverTakenForTheWrongThingInSilence(String lines, String links, String note) {
        assertThat(inputs.links(lines.replace('~', '\n'), "directed=true")).containsExactly(links.split(";", -1));
        assertThat(inputs.warnings()).contains(note);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    graph G {~a -- b~}                            | DOT
    %%MatrixMarket matrix coordinate~3 3 1~1 2 1  | Matrix Market
    c roads~p edge 2 1~e 1 2                      | DIMACS
    1 roof~2 shed~#~1 2                           | Trivial Graph Format
    10.5 CONN 1 2 up                              | contact trace of The ONE
    <?xml version="1.0"?><gexf></gexf>            | GEXF
    <fcd-export><timestep/></fcd-export>          | SUMO's floating car data
    {"type": "FeatureCollection", "features": []} | GeoJSON
    0.0 1 2 9.0 3 4                               | BonnMotion, which is for mobility
    """)
    void whatIsNotReadIsRefusedByName(String lines, String name) {
        assertThatThrownBy(() -> inputs.network(lines.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(name);
    }
}
