package org.hoplab.estimator.linkdelay;

import org.hoplab.api.Time;
import org.hoplab.api.link.Frame;
import org.hoplab.api.link.Links;
import org.hoplab.api.link.Message;
import org.hoplab.api.link.NodeMap;
import org.hoplab.api.link.Packet;
import org.hoplab.api.routing.Estimator;
import org.hoplab.api.routing.Metric;
import org.hoplab.api.routing.Node;
import org.hoplab.estimator.beaconcore.Cadence;
import org.hoplab.estimator.beaconcore.FadingMean;
import org.jspecify.annotations.Nullable;

/**
 * The d_ij of section V of the STARA paper. A node times its own packets from their joining the queue to their last
 * attempt. When an attempt arrives, it learns from the times at which its neighbours report having heard its beacons.
 * Those are by the neighbours' clocks, so each delay includes the difference of two clocks.
 */
final class LinkDelayEstimator implements Estimator {
    /** An echo of an older beacon than so many is ignored. */
    private static final int REMEMBERED_BEACONS = 256;

    /** New packets change the published estimates at most once in so many attempt times. */
    private static final int REFRESH = 20;

    private static final double KEPT_PER_PACKET = 0.97;

    private final Node node;
    private final double minDelivery;
    private final Cadence cadence;
    private final QueueWait wait;
    private final NodeMap<Link> links = new NodeMap<>();
    private final FadingMean frameBytes = new FadingMean();

    /** When the attempt at each of the last beacons would have ended, by {@link org.hoplab.api.routing.Air#attemptTime}. */
    private final long[] beaconEnds = new long[REMEMBERED_BEACONS];

    private int beaconsMade;
    private int lastBeaconSent;
    private @Nullable Packet sending;
    private long lastAttemptAt;
    private @Nullable Links published;
    private Links attempts = Links.NONE;
    private long refreshedAt;

    LinkDelayEstimator(Node node, long interval, double minDelivery) {
        this.node = node;
        this.minDelivery = minDelivery;
        cadence = new Cadence(node, interval, this::sendBeacon);
        wait = new QueueWait(node);
        refreshedAt = node.now();
    }

    @Override
    public void start() {
        cadence.start();
    }

    private void sendBeacon() {
        NodeMap<Beacon.Echo> echoes = new NodeMap<>();
        long interval = cadence.interval();
        for (int i = 0; i < links.size(); i++) {
            Link link = links.value(i);
            link.age();
            if (link.isSilent(node.now(), interval)) {
                link.lose();
            } else {
                echoes.put(links.node(i), link.echo());
            }
        }
        node.broadcast(new Beacon(++beaconsMade, echoes));
        wait.look();
        published = null;
    }

    @Override
    public void heard(Frame frame) {
        Link link = frame.packet() == null ? null : links.get(frame.sender());
        if (link != null) {
            link.heard(node.now());
        }
    }

    @Override
    public void received(int neighbour, Message message) {
        Beacon beacon = (Beacon) message;
        Link link = links.computeIfAbsent(neighbour, key -> new Link());
        boolean wasUsable = link.isUsable();
        link.heardBeacon(beacon.number(), node.now());
        Beacon.Echo echo = beacon.echoes().get(node.id());
        if (echo == null) {
            link.lose();
        } else if (lastBeaconSent - echo.number() < REMEMBERED_BEACONS) {
            link.confirm(echo.heardAt() - beaconEnds[echo.number() % REMEMBERED_BEACONS], echo.delivery(), minDelivery);
        }
        if (link.isUsable() != wasUsable) {
            published = null;
        }
    }

    @Override
    public void transmitted(Frame frame) {
        Packet packet = frame.packet();
        if (packet != null) {
            attempted(packet, frame);
        } else if (frame.message() instanceof Beacon beacon) {
            lastBeaconSent = beacon.number();
            beaconEnds[lastBeaconSent % REMEMBERED_BEACONS] =
                    node.now() + node.air().attemptTime(frame.bytes());
        }
    }

    @SuppressWarnings("ReferenceEquality") // A packet that comes by again has the same id, but is another object.
    private void attempted(Packet packet, Frame frame) {
        long now = node.now();
        Link link = links.get(frame.candidate(0));
        if (packet != sending) {
            sending = packet;
            wait.departed(packet);
            frameBytes.fade(KEPT_PER_PACKET);
            frameBytes.add(frame.bytes());
            if (link != null) {
                link.firstAttempt();
            }
        } else if (link != null) {
            link.retry(now - lastAttemptAt);
        }
        lastAttemptAt = now;
        if (now - refreshedAt >= REFRESH * Cadence.attemptTime(node)) {
            refreshedAt = now;
            published = null;
        }
    }

    @Override
    public Links links(Metric metric) {
        if (published == null) {
            long attemptTime = frameBytes.weight() == 0
                    ? Cadence.attemptTime(node)
                    : node.air().attemptTime((int) frameBytes.value(0, 0));
            double queueing = wait.mean();
            published = links.toLinks(
                    link -> link.isUsable() ? (queueing + link.crossingTime(attemptTime)) / Time.SECOND : Double.NaN);
            attempts = links.toLinks(link -> link.isUsable() ? link.meanAttempts() : Double.NaN);
        }
        return metric == Metric.DELAY ? published : attempts;
    }
}
