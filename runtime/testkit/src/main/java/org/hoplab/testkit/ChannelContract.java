package org.hoplab.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hoplab.api.QueueLimit;
import org.hoplab.api.Settings;
import org.hoplab.api.Time;
import org.hoplab.api.link.Channel;
import org.hoplab.api.link.Footprint;
import org.hoplab.api.link.LinkLayer;
import org.hoplab.api.link.Links;
import org.hoplab.api.link.Mac;
import org.hoplab.api.link.MacPlugin;
import org.hoplab.engine.Simulation;
import org.hoplab.scenario.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What every channel promises: what it draws agrees with what it says of its links. */
public abstract class ChannelContract extends PluginContract {
    private static final int FRAMES = 4000;
    private static final double DEVIATIONS = 5;

    /** A MAC that sends nothing, and hands the channel over. */
    private static final class Tap implements MacPlugin, Mac {
        private final List<LinkLayer> layers = new ArrayList<>();

        @Override
        public String name() {
            return "tap";
        }

        @Override
        public String summary() {
            return "Serves the contract tests";
        }

        @Override
        public Function<LinkLayer, Mac> configure(Settings settings) {
            return layer -> {
                layers.add(layer);
                return this;
            };
        }

        @Override
        public void wake(int node) {}

        @Override
        public void nodeFailed(int node) {}

        @Override
        public QueueLimit queueLimit() {
            return new QueueLimit(1, Long.MAX_VALUE);
        }

        @Override
        public long attemptTime(int bytes) {
            return Time.MILLISECOND;
        }
    }

    protected ChannelContract() {
        super(Kind.CHANNEL);
    }

    @Test
    final void framesAreDecodedAsOftenAsItSays() {
        Tap tap = new Tap();
        Simulation simulation = new Simulation(scenario(lab().and(tap), "mac=tap"));
        Channel channel = tap.layers.get(0).channel();
        int nodes = simulation.scenario().topology().size();
        for (int sender = 0; sender < nodes; sender++) {
            int[] decoded = new int[nodes];
            for (int frame = 0; frame < FRAMES; frame++) {
                count(channel.transmit(sender, Channel.ANY_RATE), sender, decoded);
            }
            Links said = channel.delivery(sender, Channel.ANY_RATE);
            for (int node = 0; node < nodes; node++) {
                double p = said.to(node);
                assertEquals(
                        p,
                        (double) decoded[node] / FRAMES,
                        DEVIATIONS * Math.sqrt(p * (1 - p) / FRAMES) + 0.01,
                        "from " + sender + " to " + node);
            }
        }
        assertNotEquals(
                0,
                channel.delivery(0, Channel.ANY_RATE).size(),
                "node 0 reaches nobody; override surroundings() with a smaller topology.spacing");
        assertEquals(Optional.empty(), simulation.fault());
    }

    private static void count(Footprint footprint, int sender, int[] decoded) {
        BitSet seen = new BitSet();
        seen.set(sender);
        for (int i = 0; i < footprint.size(); i++) {
            assertFalse(seen.get(footprint.node(i)), "a footprint has each node once, and not the sender");
            assertTrue(
                    Double.isFinite(footprint.power(i)) && footprint.power(i) >= 0 && footprint.delay(i) >= 0,
                    "powers and delays are not negative");
            seen.set(footprint.node(i));
            decoded[footprint.node(i)] += footprint.isDecodable(i) ? 1 : 0;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"slotted", "dcf"})
    final void carriesPacketsOnceItIsSwappedIn(String mac) {
        assertDelivers(
                0.5, run("mac=" + mac, "channel=links", "events=[{at: 10s, swap: {channel: " + plugin() + "}}]"));
    }
}
