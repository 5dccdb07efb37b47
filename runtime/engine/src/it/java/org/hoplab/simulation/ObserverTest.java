package org.hoplab.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.hoplab.api.Settings;
import org.hoplab.api.Time;
import org.hoplab.api.link.Frame;
import org.hoplab.api.observer.ObservedPacket;
import org.hoplab.api.observer.ObservedRun;
import org.hoplab.api.observer.Observer;
import org.hoplab.api.observer.ObserverPlugin;
import org.hoplab.engine.Result;
import org.hoplab.engine.ResultDocument;
import org.hoplab.engine.Simulation;
import org.hoplab.scenario.ActionReader;
import org.hoplab.scenario.Scenario;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;

/** What observers are told must add up to the engine's own figures. */
class ObserverTest {
    private static final String GRID = """
        duration: 8s
        topology: {type: grid, rows: 3, columns: 3, spacing: 100m}
        channel: {type: links, p: 0.8}
        mac: {type: dcf, queue: 10}
        routing: aodv
        queue: fq-codel
        observers: [own]
        traffic: {type: poisson, from: [0, 2], to: 8, rate: 300pps}
        events: [{at: 3s, fail: 5}, {at: 5s, swap: {routing: exor}}]
        """;

    private record Own(Function<ObservedRun, Observer> factory) implements ObserverPlugin {
        @Override
        public String name() {
            return "own";
        }

        @Override
        public String summary() {
            return "A test's";
        }

        @Override
        public Function<ObservedRun, Observer> configure(Settings settings) {
            return factory;
        }
    }

    private static Lab with(Function<ObservedRun, Observer> factory) {
        return Lab.fromClassPath().and(new Own(factory));
    }

    private static final class Recount implements Observer {
        final Map<String, Long> counts = new TreeMap<>();
        final List<String> events = new ArrayList<>();
        final int[] backlogs = new int[9];

        void add(String name, long amount) {
            counts.merge(name, amount, Long::sum);
        }

        @Override
        public void generated(ObservedPacket packet) {
            add("generated", 1);
        }

        @Override
        public void delivered(ObservedPacket packet) {
            add("delivered", 1);
            add("hops", packet.hops());
        }

        @Override
        public void dropped(ObservedPacket packet, String reason) {
            add(reason, 1);
            add("droppedAt" + packet.node(), 1);
        }

        @Override
        public void transmitted(Frame frame, long airtime) {
            add("frames", 1);
            add("airtime", airtime);
        }

        @Override
        public void overheadTransmitted(Frame cause, long airtime) {
            transmitted(cause, airtime);
        }

        @Override
        public void queueChanged(int node, int packets) {
            assertThat(Math.abs(packets - backlogs[node])).isOne();
            backlogs[node] = packets;
        }

        @Override
        public void happened(String event) {
            events.add(event);
        }
    }

    @Test
    void anObserverCanCountAllThatTheResultHas() {
        Recount recount = new Recount();
        Simulation simulation = Lab.finish(with(run -> recount).read(GRID));
        Result result = simulation.result();

        assertThat(recount.counts)
                .containsAllEntriesOf(result.packets().dropped())
                .containsEntry("generated", result.packets().generated())
                .containsEntry("delivered", result.packets().delivered())
                .containsEntry("frames", result.transmissions().frames());
        assertThat((double) recount.counts.get("hops")
                        / (double) result.packets().delivered())
                .isEqualTo(result.hops().orElseThrow().mean());
        assertThat(result.perNode().stream()
                        .mapToDouble(Result.NodeResult::airtimeSeconds)
                        .sum())
                .isCloseTo(Time.toSeconds(recount.counts.get("airtime")), within(1e-9))
                .isCloseTo(result.airtime().dataSeconds() + result.airtime().controlSeconds(), within(1e-9));
        for (int node = 0; node < 9; node++) {
            assertThat(recount.backlogs[node]).isEqualTo(simulation.backlog(node));
            assertThat(result.perNode().get(node).dropped())
                    .isEqualTo(recount.counts.getOrDefault("droppedAt" + node, 0L));
        }
        assertThat(recount.events).containsExactly("node 5 failed", "swapped to routing/exor");
    }

    @Test
    void aRelayForwardsWhatOthersSendThroughIt() {
        Result result = Lab.fromClassPath()
                .run(
                        GRID,
                        "topology={type: line, nodes: 4}",
                        "channel=links",
                        "routing=static",
                        "observers=[]",
                        "events=[]",
                        "traffic={type: cbr, from: 0, to: 3, rate: 10pps, stop: 5s}");

        assertThat(result.perNode()).extracting(Result.NodeResult::forwarded).containsExactly(0L, 50L, 50L, 0L);
    }

    @Test
    void figuresOfTheRunOfNodesAndOverTimeReachTheJson() {
        Result result = with(run -> {
                    run.after(Time.SECOND, () -> run.record("level", 0.5));
                    return new Observer() {
                        @Override
                        public Map<String, Number> figures() {
                            return Map.of("count", 3, "undefined", Double.NaN);
                        }

                        @Override
                        public Map<String, Integer> figuresAt(int node) {
                            return node == 1 ? Map.of("rank", 7) : Map.of();
                        }
                    };
                })
                .run(GRID, "duration=2s", "events=[]");

        JsonNode json = new ObjectMapper().valueToTree(ResultDocument.of(result, Optional.empty(), true));
        assertThat(json.at("/observers")).hasToString("{\"own\":{\"count\":3,\"undefined\":null}}");
        assertThat(json.at("/series/own/level")).hasToString("[{\"atS\":1.0,\"value\":0.5}]");
        assertThat(json.at("/perNode/1/observers/own/rank").asInt()).isEqualTo(7);
        assertThat(json.at("/perNode/0").has("observers")).isFalse();
    }

    @Test
    void aFaultyObserverIsNamedAndTheRunGoesOnUnchangedWithoutIt() {
        Lab lab = with(run -> new Observer() {
            @Override
            public void delivered(ObservedPacket packet) {
                throw new IllegalStateException("oops");
            }
        });
        Scenario scenario = lab.read(GRID, "duration=2s", "events=[]");
        Simulation simulation = new Simulation(scenario);

        assertThatThrownBy(() -> simulation.advanceTo(scenario.duration()))
                .hasMessageMatching("observer/own failed at .*oops \\(ObserverTest.java:\\d+\\)");
        simulation.apply(new ActionReader(lab, scenario, warning -> {}).set("observers", "[]"));
        simulation.advanceTo(scenario.duration());

        assertThat(simulation.fingerprint())
                .isEqualTo(lab.run(GRID, "duration=2s", "events=[]", "observers=[]")
                        .fingerprint());
    }

    @Test
    void anObserverIsListedOnceAndItsFiguresHavePlainNames() {
        Lab lab = with(run -> new Observer() {
            @Override
            public Map<String, Integer> figures() {
                return Map.of("a.b", 1);
            }
        });

        assertThatThrownBy(() -> lab.read(GRID, "observers=[own, own]")).hasMessageContaining("'own' is listed twice");
        assertThatThrownBy(() -> lab.run(GRID, "duration=1s", "events=[]"))
                .hasMessageContainingAll("observer/own", "found 'a.b'");
    }
}
