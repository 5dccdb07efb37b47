package org.hoplab.traffic.tcp;

import static org.hoplab.api.world.FlowParameters.BANDWIDTH;
import static org.hoplab.api.world.FlowParameters.CLASS;
import static org.hoplab.api.world.FlowParameters.FROM;
import static org.hoplab.api.world.FlowParameters.START;
import static org.hoplab.api.world.FlowParameters.STOP;
import static org.hoplab.api.world.FlowParameters.TO;

import java.util.List;
import java.util.Optional;
import org.hoplab.api.Parameter;
import org.hoplab.api.Part;
import org.hoplab.api.RandomStream;
import org.hoplab.api.Settings;
import org.hoplab.api.Time;
import org.hoplab.api.Type;
import org.hoplab.api.transport.CongestionPlugin;
import org.hoplab.api.transport.Transport;
import org.hoplab.api.world.Flow;
import org.hoplab.api.world.FlowParameters;
import org.hoplab.api.world.Topology;
import org.hoplab.api.world.TrafficPlugin;
import org.hoplab.traffic.tcpcore.Connection;
import org.hoplab.traffic.tcpcore.TcpOptions;
import org.osgi.service.component.annotations.Component;

@Component
public final class TcpPlugin implements TrafficPlugin {
    private static final Parameter<Part<CongestionPlugin>> CONGESTION = Parameter.of(
                    "congestion", Type.plugin(CongestionPlugin.class), "The congestion control, such as newreno")
            .orElse("cubic");
    private static final Parameter<Integer> BYTES = Parameter.of(
                    "bytes", Type.SIZE.atLeast(1), "The size of a transfer; endless if left out")
            .optional();
    private static final Parameter<Long> INTERVAL = Parameter.of(
                    "interval",
                    Type.TIME.atLeast(10.0 * Time.MICROSECOND),
                    "Makes it a stream of such transfers, begun at random with this mean time between them")
            .optional();
    private static final Parameter<Double> SHAPE = Parameter.of(
                    "shape",
                    Type.NUMBER.atLeast(1.01),
                    "Draws a stream's sizes from a Pareto distribution of this shape, with bytes as the mean")
            .optional();

    /** In place of the common parameter of this name, for the usual default. */
    private static final Parameter<Integer> SIZE = Parameter.of(
                    "size", FlowParameters.SIZE.type(), "Payload of a full segment")
            .orElse("1448B");

    private static final Parameter<Integer> BUFFER = Parameter.of(
                    "buffer", Type.SIZE.between(1, 1 << 30), "The receiver's window")
            .orElse("1MiB");
    private static final Parameter<Integer> INITIAL_WINDOW = Parameter.of(
                    "initial-window", Type.COUNT.between(1, 1000), "Segments that may be sent at first")
            .orElse(Integer.toString(TcpOptions.USUAL_INITIAL_WINDOW));
    private static final Parameter<Long> ACK_DELAY = Parameter.of(
                    "ack-delay",
                    Type.TIME.between(0, 500.0 * Time.MILLISECOND),
                    "How long the receiver waits for a second segment; with 0s it acknowledges each")
            .orElse("200ms");
    private static final Parameter<Long> MIN_TIMEOUT = Parameter.of(
                    "min-timeout",
                    Type.TIME.between(Time.MILLISECOND, 60.0 * Time.SECOND),
                    "The shortest retransmission timeout")
            .orElse("1s");
    private static final Parameter<Integer> REORDERING = Parameter.of(
                    "reordering", Type.COUNT.atLeast(1), "A segment counts as lost once so many have overtaken it")
            .orElse(Integer.toString(TcpOptions.USUAL_DUPLICATE_THRESHOLD));

    @Override
    public String name() {
        return "tcp";
    }

    @Override
    public String summary() {
        return "Endless, finite or web-like transfers over TCP with SACK";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                FROM,
                TO,
                CONGESTION,
                BYTES,
                INTERVAL,
                SHAPE,
                SIZE,
                BUFFER,
                INITIAL_WINDOW,
                ACK_DELAY,
                MIN_TIMEOUT,
                REORDERING,
                START,
                STOP,
                CLASS,
                BANDWIDTH);
    }

    @Override
    public List<Flow> create(Settings settings, Topology topology, RandomStream random) {
        return FlowParameters.flows(settings, topology, transport(settings, options(settings)));
    }

    private static TcpOptions options(Settings settings) {
        if (settings.get(BUFFER) < settings.get(SIZE)) {
            throw settings.error(BUFFER, "must hold at least one segment of " + settings.get(SIZE) + "B");
        }
        Part<CongestionPlugin> congestion = settings.get(CONGESTION);
        return new TcpOptions(
                congestion.plugin().configure(congestion.settings()),
                settings.get(SIZE),
                settings.get(BUFFER) / settings.get(SIZE),
                settings.get(INITIAL_WINDOW),
                settings.get(ACK_DELAY),
                settings.get(MIN_TIMEOUT),
                settings.get(REORDERING));
    }

    private static Transport transport(Settings settings, TcpOptions options) {
        Optional<Integer> bytes = settings.find(BYTES);
        Optional<Long> interval = settings.find(INTERVAL);
        if (interval.isPresent()) {
            int mean = bytes.orElseThrow(() -> settings.error(INTERVAL, "needs bytes, the size of each transfer"));
            return new TransferStream(options, interval.get(), mean, settings.find(SHAPE));
        }
        if (settings.find(SHAPE).isPresent()) {
            throw settings.error(SHAPE, "applies to a stream of transfers; give interval and bytes too");
        }
        return bytes.isPresent()
                ? exchange -> Connection.transfer(exchange, options, bytes.get(), exchange.beginTransfer())
                : exchange -> Connection.endless(exchange, options);
    }
}
