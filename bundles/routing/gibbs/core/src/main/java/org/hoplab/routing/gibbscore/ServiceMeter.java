package org.hoplab.routing.gibbscore;

import org.hoplab.api.Time;
import org.hoplab.api.link.Packet;
import org.hoplab.api.routing.Node;
import org.jspecify.annotations.Nullable;

/** The time that the MAC takes for a packet here, with its retries and its waits for the medium. */
final class ServiceMeter {
    /** The MAC's nominal time counts as so many packets, and is all that an idle node has. */
    private static final int PRIOR_PACKETS = 5;

    private final Node node;
    private final long memory;
    private @Nullable Packet inService;
    private long since;
    private double packets;
    private double seconds;
    private long updatedAt;

    ServiceMeter(Node node, long memory) {
        this.node = node;
        this.memory = memory;
        updatedAt = node.now();
    }

    /** The MAC takes a packet. Service that this preempts was work too. */
    void began(Packet packet) {
        if (inService != null && packet.trafficClass() < inService.trafficClass()) {
            add(0);
        }
        inService = packet;
        since = node.now();
    }

    void finished() {
        add(1);
        inService = null;
    }

    void abandoned() {
        inService = null;
    }

    private void add(int finished) {
        double fading = fading();
        packets = packets * fading + finished;
        seconds = seconds * fading + Time.toSeconds(node.now() - since);
        updatedAt = node.now();
    }

    private double fading() {
        return StrictMath.exp((double) (updatedAt - node.now()) / (double) memory);
    }

    /** In packets a second; an idle node assumes packets of this size. */
    double rate(int bytes) {
        double nominal = Time.toSeconds(Math.max(1, node.air().attemptTime(bytes)));
        return (packets * fading() + PRIOR_PACKETS) / (seconds * fading() + PRIOR_PACKETS * nominal);
    }
}
