package org.hoplab.acceptance;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.stream.Stream;
import org.hoplab.api.Plugin;
import org.hoplab.api.Time;
import org.hoplab.api.world.Position;
import org.hoplab.api.world.Topology;
import org.hoplab.engine.Simulation;
import org.hoplab.scenario.Scenario;
import org.hoplab.testkit.Lab;

/** Reads the text of a network or of a trace as a scenario would, and keeps the warnings of the latest reading. */
public final class Inputs {
    private static final Lab STANDARD = Lab.fromClassPath();

    private final Plugin[] more;
    private Lab lab = STANDARD;

    /** With the standard plugins and these. */
    public Inputs(Plugin... more) {
        this.more = more.clone();
    }

    /** Each change is a {@code KEY=VALUE} as for {@code --set}. The text is the topology's file. */
    public Scenario scenario(String text, String... changes) {
        return read(text, "topology: {file: input}\nchannel: links\n", changes);
    }

    private Scenario read(String text, String nodes, String... changes) {
        lab = STANDARD.and(more);
        return lab.read(
                nodes + "duration: 10s\nmac: slotted\nrouting: static\nfiles: {input: " + new TextNode(text) + "}\n",
                changes);
    }

    /** Each option is a {@code KEY=VALUE} of the topology. */
    public Topology network(String text, String... options) {
        return scenario(text, Stream.of(options).map("topology."::concat).toArray(String[]::new))
                .topology();
    }

    /** Such as {@code a>b 0.316}, in order. */
    public List<String> links(String text, String... options) {
        Topology network = network(text, options);
        return network.links().stream()
                .map(link -> network.names().get(link.from()) + ">"
                        + network.names().get(link.to()) + " " + Math.rint(1000 * link.delivery()) / 1000)
                .sorted()
                .toList();
    }

    public Simulation trace(String text, String... changes) {
        return new Simulation(
                read(text, "mobility: {type: trace, file: input}\nchannel: {type: links, range: 250m}\n", changes));
    }

    /** Advances to the time. */
    public static Position at(Simulation simulation, double seconds, String node) {
        simulation.advanceTo(Time.ofSeconds(seconds));
        return simulation
                .position(simulation.scenario().topology().idOf(node).orElseThrow())
                .orElseThrow();
    }

    /** Such as {@code 5.0 off 1}, in order of node and time. */
    public static List<String> switches(Simulation simulation) {
        Topology topology = simulation.scenario().topology();
        return topology.switches().stream()
                .map(order -> Time.toSeconds(order.time())
                        + (order.on() ? " on " : " off ")
                        + topology.names().get(order.node()))
                .toList();
    }

    public String warnings() {
        return String.join("\n", lab.warnings());
    }
}
