package org.hoplab.mac.wifi;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hoplab.api.link.Frame;
import org.hoplab.api.link.LinkLayer;
import org.hoplab.api.link.Links;
import org.hoplab.mac.contentioncore.Medium;
import org.hoplab.mac.contentioncore.Signal;
import org.hoplab.mac.contentioncore.Signal.Kind;
import org.jspecify.annotations.Nullable;

/** The air between OFDM stations. Every part of an exchange takes its rate from the attempt of the frame's sender. */
final class WifiMedium extends Medium implements Emission.Listener {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    private final LinkLayer nodes;
    private final Profile profile;
    private final Neighbours neighbours;
    private final RatedOutbox[] outboxes;
    private final Radio[] radios;
    private final Emission[] emissions;
    private final Radiotap radiotap = new Radiotap();

    /** The subframes that the node which is being served has decoded. */
    private long intact;

    private boolean hasWarnedOfDistance;

    WifiMedium(LinkLayer nodes, Profile profile, Neighbours neighbours) {
        this(
                nodes,
                profile,
                neighbours,
                IntStream.range(0, nodes.nodeCount())
                        .mapToObj(node -> profile.aggregation()
                                ? new AggregatingOutbox(node, nodes, profile, neighbours)
                                : new RatedOutbox(node, nodes, profile, neighbours))
                        .toArray(RatedOutbox[]::new));
    }

    private WifiMedium(LinkLayer nodes, Profile profile, Neighbours neighbours, RatedOutbox[] outboxes) {
        super(nodes, profile.timing(), profile.rules(), node -> outboxes[node]);
        this.nodes = nodes;
        this.profile = profile;
        this.neighbours = neighbours;
        this.outboxes = outboxes;
        radios = new Radio[outboxes.length];
        emissions = new Emission[outboxes.length];
        Interference[] signals = new Interference[outboxes.length];
        for (int node = 0; node < radios.length; node++) {
            radios[node] = new Radio(node, nodes, profile, backoff(node));
            signals[node] = radios[node].signals();
            emissions[node] = new Emission(nodes, radios, signals, this);
        }
    }

    private Mode modeOf(Kind kind, Frame frame) {
        return modeOf(kind, outboxes[frame.sender()].mode());
    }

    private Mode modeOf(Kind kind, Mode data) {
        return switch (kind) {
            case BROADCAST, UNICAST, ANYCAST -> data;
            case ACK, ANYCAST_ACK, BLOCK_REQUEST -> profile.modes().forAnswerTo(data);
            case CTS -> profile.modes().forAnswerTo(profile.multicast());
            default -> profile.multicast();
        };
    }

    /** The block that a part of an exchange carries frames of. */
    private @Nullable Block blockIn(Signal signal) {
        return signal.kind() == Kind.UNICAST ? outboxes[signal.sender()].aggregate() : null;
    }

    /** The block of a frame's attempt, if that has several frames. A lone frame goes plain. */
    private @Nullable Block aggregateOf(Frame frame) {
        Block block = outboxes[frame.sender()].aggregate();
        return block != null && block.size() > 1 ? block : null;
    }

    private int length(Kind kind, Frame frame, int plain) {
        Block aggregate = aggregateOf(frame);
        if (aggregate != null && (kind == Kind.UNICAST || kind == Kind.ACK)) {
            return kind == Kind.ACK ? Block.ACK_BYTES : aggregate.bytes();
        }
        return kind.carriesFrame() ? plain + profile.standard().qosBytes() : plain;
    }

    @Override
    protected long airtime(Kind kind, Frame frame, int bytes) {
        return Profile.airtime(
                modeOf(kind, frame),
                length(kind, frame, bytes),
                kind.carriesFrame() ? outboxes[frame.sender()].limit() : NO_LIMIT);
    }

    @Override
    protected long usualAirtime(Kind kind, int bytes) {
        int length = kind.carriesFrame() ? bytes + profile.standard().qosBytes() : bytes;
        return Profile.airtime(modeOf(kind, profile.common()), length, NO_LIMIT);
    }

    @Override
    protected void radiate(Signal signal, long airtime) {
        Frame frame = signal.frame();
        Mode mode = modeOf(signal.kind(), frame);
        Reception reception = neighbours.reception();
        // One draw serves all subframes, so the channel is told the length of one.
        int bytes = signal.kind().bytes(frame);
        emissions[signal.sender()].begin(
                new Burst(
                        signal,
                        mode,
                        nodes.now(),
                        airtime,
                        reception.transmit(signal.sender(), mode, bytes),
                        reception),
                signal.kind() == Kind.UNICAST ? aggregateOf(frame) : null);
    }

    @Override
    public void decoded(Burst burst, int index, long intactParts, double interference) {
        Signal signal = burst.signal();
        int node = burst.reached().node(index);
        double power = burst.reached().power(index);
        long delay = burst.reached().delay(index);
        neighbours.heard(burst, index);
        if (signal.kind() == Kind.UNICAST && signal.receiver() == node) {
            double strength = burst.reception().strength(signal.sender(), node, power);
            outboxes[signal.sender()].received(burst.reception().snr(burst.mode(), strength, interference));
        }
        if (signal.receiver() == node && 2 * delay > profile.timing().slot()) {
            warnOfDistance();
        }
        intact = intactParts;
        decoded(node, signal, nodes.now(), delay);
    }

    @Override
    public void ended(Burst burst) {
        sent(burst.signal());
    }

    @Override
    protected void transmitted(Signal signal, long airtime) {
        Block block = blockIn(signal);
        if (block == null) {
            super.transmitted(signal, airtime);
        } else {
            block.transmitted(airtime);
        }
    }

    @Override
    protected void heard(int node, Signal signal) {
        Block block = blockIn(signal);
        if (block == null) {
            super.heard(node, signal);
            return;
        }
        for (long left = intact; left != 0; left &= left - 1) {
            nodes.heard(node, block.subframe(Long.numberOfTrailingZeros(left)).frame);
        }
    }

    @Override
    protected void take(int node, Signal unicast) {
        Block block = blockIn(unicast);
        if (block == null) {
            super.take(node, unicast);
        } else {
            block.received(intact);
        }
    }

    @Override
    protected long awaitAnswer(int node, long turn) {
        return profile.answerTimeout();
    }

    /** The idle wait starts only when the answer is overdue. */
    @Override
    protected long overtime(int node) {
        long now = nodes.now();
        backoff(node).extend(now, now + profile.timing().difs());
        return radios[node].restOfFrame(now);
    }

    private void warnOfDistance() {
        if (!hasWarnedOfDistance) {
            hasWarnedOfDistance = true;
            profile.warnings()
                    .accept("a link is so long that its acknowledgements come too late; "
                            + "set mac.slot to at least 7us for each kilometre of the longest link");
        }
    }

    @Override
    protected void capture(Signal signal, boolean isRetry) {
        radiotap.frames(
                        signal,
                        modeOf(signal.kind(), signal.frame()),
                        isRetry,
                        profile.standard(),
                        aggregateOf(signal.frame()))
                .forEach(bytes -> nodes.capture(signal.sender(), bytes));
    }

    @Override
    protected boolean isTransmitting(int node) {
        return emissions[node].isOnAir();
    }

    @Override
    protected void silence(int node) {
        emissions[node].cancel();
        radios[node].switchOff(nodes.now());
        for (RatedOutbox outbox : outboxes) {
            if (outbox instanceof AggregatingOutbox aggregating) {
                aggregating.block().forgetAt(node);
            }
        }
    }

    @Override
    public long attemptTime(int bytes) {
        return profile.attemptTime(profile.common(), profile.frameBytes(bytes), NO_LIMIT, 0);
    }

    @Override
    public long attemptTime(int node, int neighbour, int bytes) {
        return profile.attemptTime(
                neighbours.expectedMode(node, neighbour),
                profile.frameBytes(bytes),
                neighbours.limit(node, neighbour),
                0);
    }

    @Override
    public double deliveryTime(int bytes, double forward, double reverse) {
        long exchange = profile.exchangeTime(profile.common(), profile.frameBytes(bytes), NO_LIMIT);
        return profile.rules().deliveryTime(profile.timing(), profile.handshakeTime(), exchange, forward * reverse);
    }

    /** Without the backoff, whose slots other stations use too. */
    @Override
    public long broadcastTime(int bytes) {
        return profile.timing().difs() + profile.multicast().airtime(profile.frameBytes(bytes));
    }

    @Override
    public double dataRate() {
        return profile.common().bitRate();
    }

    @Override
    public double dataRate(int node, int neighbour) {
        return Math.min(neighbours.expectedMode(node, neighbour).bitRate(), neighbours.limit(node, neighbour));
    }

    @Override
    public OptionalDouble signal(int node, int neighbour) {
        OptionalDouble watts = neighbours.strength(node, neighbour);
        return watts.isPresent() ? OptionalDouble.of(10 * StrictMath.log10(watts.getAsDouble()) + 30) : watts;
    }

    @Override
    public Optional<Links> delivery(int node) {
        return Optional.of(neighbours.reception().delivery(node));
    }
}
