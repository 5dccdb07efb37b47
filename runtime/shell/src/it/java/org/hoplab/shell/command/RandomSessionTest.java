package org.hoplab.shell.command;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.acceptance.ContractsTest;
import org.hoplab.api.RandomStream;
import org.hoplab.api.Settings;
import org.hoplab.api.Time;
import org.hoplab.api.world.Flow;
import org.hoplab.api.world.Topology;
import org.hoplab.api.world.TrafficPlugin;
import org.hoplab.scenario.Kind;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each installed plugin starts a session of random statements, in which it meets the others. Nothing may crash, the
 * ledger must balance, and the result must be the same live, saved and rewound. {@code -Dhoplab.sessions=N} gives each
 * plugin N sessions.
 */
class RandomSessionTest {
    private static final Lab LAB = Lab.fromClassPath();
    private static final int STATEMENTS = 10;

    static Stream<Arguments> sessions() {
        return IntStream.range(0, Integer.getInteger("hoplab.sessions", 1))
                .boxed()
                .flatMap(round -> Kind.inScenarios().stream()
                        .filter(kind -> kind != Kind.TOPOLOGY)
                        .flatMap(kind -> ContractsTest.blocks(kind).map(block -> Arguments.of(kind, block, round))));
    }

    @ParameterizedTest
    @MethodSource("sessions")
    void isTheSameLiveSavedAndRewound(Kind kind, String block, int round) {
        // Only the type goes into the seed: the rest of a block may hold a path.
        long seed = (block.split(",", 2)[0] + round).hashCode() * 0x9E3779B97F4A7C15L;
        play(new RandomSession(LAB, seed, kind, block));
    }

    @Test
    void findsAPluginThatKeepsStateBetweenRuns() {
        TrafficPlugin leaky = new TrafficPlugin() {
            private int runs;

            @Override
            public String name() {
                return "leaky";
            }

            @Override
            public String summary() {
                return "Sends a packet more in each run";
            }

            @Override
            public List<Flow> create(Settings settings, Topology topology, RandomStream random) {
                Flow.Source source = outlet -> IntStream.range(0, ++runs).forEach(packet -> outlet.emit());
                return List.of(new Flow(0, 1, 100, 1, 0, Time.NEVER, OptionalDouble.empty(), source));
            }
        };

        assertThatThrownBy(() -> play(new RandomSession(LAB.and(leaky), 1, Kind.TRAFFIC, "leaky")))
                .cause()
                .hasMessageMatching("(?s)\\[(after rewind|saved and run again)].*");
    }

    private static void play(RandomSession session) {
        try {
            session.advance();
            for (int statement = 0; statement < STATEMENTS; statement++) {
                session.typeAStatement();
                if (statement % 3 != 0) {
                    session.advance();
                }
            }
            session.checkSaved();
            session.advance();
            session.rewind(session.now());
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(session.script(), e);
        }
    }
}
