package org.hoplab.acceptance;

import java.util.Map;
import java.util.stream.Stream;
import org.hoplab.api.Plugin;
import org.hoplab.scenario.Kind;
import org.hoplab.testkit.FormatContract;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Every standard format passes the contract. */
@ParameterizedClass
@MethodSource("names")
class FormatContractsTest extends FormatContract {
    private static final Map<String, String> SAMPLES = Map.of(
            "edge-list", "a b {'p': 0.5}\nb c {}\n",
            "graphml", "<graphml><graph><node id='a'/><edge source='a' target='b'/></graph></graphml>\n",
            "k7", "{\"node_count\": 2}\ndatetime,src,dst,channel,pdr\nt,0,1,11,0.5\n",
            "maps", "{\"topology\": [{\"lastHopIP\": \"a\", \"destinationIP\": \"b\", \"tcEdgeCost\": 2.5}]}\n",
            "ns2",
                    "$node_(0) set X_ 1\n$node_(0) set Y_ 2\n$node_(a) set X_ 5\n$node_(a) set Y_ 5\n$ns_ at 1 \"$node_(a) setdest 9 9 3 1\"\n",
            "table", "source,target,p\na,b,0.5\n",
            "waypoints", "0 20 0 500 0 500\n0 a 10 10\n0 b 200 40\n10 a 60 10\n");

    @Parameter
    String name;

    static Stream<String> names() {
        return Lab.fromClassPath().plugins(Kind.FORMAT).stream().map(Plugin::name);
    }

    @Override
    protected String plugin() {
        return name;
    }

    @Override
    protected String sample() {
        return SAMPLES.get(name);
    }
}
