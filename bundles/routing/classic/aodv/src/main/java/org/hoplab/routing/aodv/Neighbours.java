package org.hoplab.routing.aodv;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import org.hoplab.api.Timer;
import org.hoplab.api.routing.Node;

/** Hellos, and the silence that counts as a broken link: sections 6.9 and 6.10 of RFC 3561. */
final class Neighbours {
    private final Node node;
    private final Options options;
    private final Runnable sendHello;
    private final IntConsumer onLost;
    private final Timer helloTimer;
    private final Map<Integer, Timer> silences = new HashMap<>();
    private long activeUntil = Long.MIN_VALUE;

    Neighbours(Node node, Options options, Runnable sendHello, IntConsumer onLost) {
        this.node = node;
        this.options = options;
        this.sendHello = sendHello;
        this.onLost = onLost;
        helloTimer = node.timer(this::helloDue);
    }

    /** This node handled a data packet. Only a node on an active route says hello. */
    void carriedData() {
        activeUntil = node.now() + options.activeRouteTimeout();
        if (options.hello() && !helloTimer.isRunning()) {
            helloTimer.start(node.random().timeBelow(options.helloInterval()));
        }
    }

    /** Any broadcast serves as a hello. */
    void broadcasted() {
        if (helloTimer.isRunning()) {
            helloTimer.start(options.helloInterval());
        }
    }

    private void helloDue() {
        if (node.now() < activeUntil) {
            sendHello.run();
            helloTimer.start(options.helloInterval());
        }
    }

    void heardHello(int neighbour) {
        silences.computeIfAbsent(neighbour, key -> node.timer(() -> onLost.accept(neighbour)))
                .start(longestSilence());
    }

    /** Anything from a neighbour that says hello shows that it is still there. */
    void heard(int neighbour) {
        Timer silence = silences.get(neighbour);
        if (silence != null && silence.isRunning()) {
            silence.start(longestSilence());
        }
    }

    /** The last hello that may be missed must have had time to arrive. */
    private long longestSilence() {
        return options.helloLifetime() + options.jitter() + options.ring().nodeTraversal();
    }
}
