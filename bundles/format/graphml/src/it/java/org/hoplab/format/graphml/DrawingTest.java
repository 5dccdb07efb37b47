package org.hoplab.format.graphml;

import static org.assertj.core.api.Assertions.assertThat;

import org.hoplab.acceptance.Inputs;
import org.hoplab.api.world.Position;
import org.hoplab.api.world.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawingTest {
    private static final String YED = """
    <graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
    <key id="d6" for="node" yfiles.type="nodegraphics"/><key id="d9" for="edge" yfiles.type="edgegraphics"/>
    <graph edgedefault="directed">
     <node id="a"><data key="d6"><y:ShapeNode><y:Geometry x="0" y="0" width="30" height="30"/>
      <y:NodeLabel>roof<y:LabelModel><y:SmartNodeLabelModel distance="4.0"/></y:LabelModel></y:NodeLabel></y:ShapeNode></data></node>
     <node id="g" yfiles.foldertype="group"><graph edgedefault="directed">
      <node id="b"><data key="d6"><y:ShapeNode><y:Geometry x="185" y="85" width="60" height="60"/></y:ShapeNode></data></node>
     </graph></node>
     <edge source="a" target="b"><data key="d9"><y:PolyLineEdge><y:Arrows source="%s" target="%s"/>
      <y:EdgeLabel>0.8</y:EdgeLabel></y:PolyLineEdge></data></edge>
    </graph></graphml>""";

    private final Inputs inputs = new Inputs();

    @ParameterizedTest
    @CsvSource({
        "none, none, a>b 0.8;b>a 0.8",
        "standard, delta, a>b 0.8;b>a 0.8",
        "none, standard, a>b 0.8",
        "standard, none, b>a 0.8"
    })
    void arrowsGiveALinesDirection(String atSource, String atTarget, String links) {
        String drawing = YED.formatted(atSource, atTarget);

        assertThat(inputs.links(drawing, "weight=p")).containsExactly(links.split(";", -1));
        assertThat(inputs.links(drawing, "weight=p", "directed=false")).containsExactly("a>b 0.8", "b>a 0.8");
    }

    @Test
    void aNodeStandsAtTheCentreOfItsShapeWithNorthAtTheTop() {
        String drawing = YED.formatted("none", "none");

        Topology network = inputs.network(drawing);

        assertThat(network.names()).containsExactly("a", "b");
        assertThat(network.label(0)).isEqualTo("roof");
        assertThat(network.positions()).containsExactly(new Position(15, -15), new Position(215, -115));
        assertThat(inputs.warnings()).contains("a pixel as 1 m", "1 group", "1 weight of unknown meaning");
        assertThat(inputs.network(drawing, "pixel=2m").positions())
                .containsExactly(new Position(30, -30), new Position(430, -230));
    }
}
