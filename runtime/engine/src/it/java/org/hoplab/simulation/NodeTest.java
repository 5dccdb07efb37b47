package org.hoplab.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hoplab.api.Settings;
import org.hoplab.api.Time;
import org.hoplab.api.link.Packet;
import org.hoplab.api.routing.Demand;
import org.hoplab.api.routing.Forwarding;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.Router;
import org.hoplab.api.routing.RoutingPlugin;
import org.hoplab.engine.Result;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a node's router is told, and what becomes of what it sends. */
class NodeTest {
    private static final String LINE = """
        duration: 2s
        topology: {type: line, nodes: 3}
        channel: links
        mac: dcf
        routing: own
        traffic: {type: cbr, from: 0, to: 2, rate: 10pps, start: 1s}
        """;

    private record Own(Function<Node, Router> factory) implements RoutingPlugin {
        @Override
        public String name() {
            return "own";
        }

        @Override
        public String summary() {
            return "A test's";
        }

        @Override
        public Function<Node, Router> configure(Settings settings) {
            return factory;
        }
    }

    private static Result run(Consumer<Node> atStart, String... changes) {
        return Lab.fromClassPath()
                .and(new Own(node -> {
                    atStart.accept(node);
                    return packet -> Forwarding.to(packet, node.id() + 1);
                }))
                .run(LINE, changes);
    }

    @Test
    void knowingTheDestinationsIsShownAndCanBeTurnedOff() {
        List<Boolean> answers = new ArrayList<>();
        assertThat(run(node -> answers.add(node.isDestination())).foreknowledge())
                .containsExactly("routing/own");
        assertThat(run(node -> answers.add(node.isDestination()), "foreknowledge=false")
                        .foreknowledge())
                .isEmpty();
        assertThat(run(node -> {}).foreknowledge()).isEmpty();

        assertThat(answers).containsExactly(false, false, true, true, true, true);
    }

    @Test
    void controlPacketsBeyondTheQueuesLimitAreCounted() {
        Result result = run(node -> node.after(0, () -> {
            for (int sent = 0; node.id() == 1 && sent < 1025; sent++) {
                node.broadcast(() -> 10);
            }
        }));

        assertThat(result.controlDropped()).isEqualTo(25);
        assertThat(result.transmissions().control()).isEqualTo(1000);
    }

    @Test
    void aRouterHearsWhenAFlowStartsIsSetAnewAndStops() {
        List<String> heard = new ArrayList<>();
        Lab.fromClassPath()
                .and(new Own(node -> new Router() {
                    @Override
                    public Forwarding forward(Packet packet) {
                        return null;
                    }

                    @Override
                    public void flowStarted(Demand flow) {
                        heard.add("start " + Time.toSeconds(node.now()));
                    }

                    @Override
                    public void flowEnded(Demand flow) {
                        heard.add("end " + Time.toSeconds(node.now()));
                    }
                }))
                .run(LINE, "events=[{at: 1.5s, set: {traffic.0.stop: 1.75s}}]");

        assertThat(heard).containsExactly("start 1.0", "end 1.5", "start 1.5", "end 1.75");
    }

    @ParameterizedTest
    @ValueSource(strings = {"static", "dsdv", "aodv", "etx", "exor", "p-stara", "gibbs"})
    void aSaturatedSourceWithoutARouteCannotStopTheClock(String routing) {
        for (String mac : List.of("dcf", "slotted", "exponential")) {
            Result result = Lab.fromClassPath()
                    .run(
                            LINE,
                            "duration=20s",
                            "mac=" + mac,
                            "routing=" + routing,
                            "traffic={type: saturated, from: 0, to: 2}",
                            "events=[{at: 0s, fail: 1}]");

            assertThat(result.packets().delivered()).isZero();
            assertThat(result.packets().generated()).isBetween(1L, 21_000L);
        }
    }
}
