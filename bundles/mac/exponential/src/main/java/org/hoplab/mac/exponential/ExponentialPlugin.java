package org.hoplab.mac.exponential;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hoplab.api.Parameter;
import org.hoplab.api.QueueLimit;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.link.LinkLayer;
import org.hoplab.api.link.Mac;
import org.hoplab.api.link.MacPlugin;
import org.osgi.service.component.annotations.Component;

@Component
public final class ExponentialPlugin implements MacPlugin {
    private static final Parameter<Double> SERVICE_RATE = Parameter.of(
                    "service-rate", Type.PACKET_RATE.between(1e-3, 1e7), "Attempts that a busy node makes in a second")
            .orElse("1000pps");
    private static final Parameter<List<Integer>> AT = Parameter.of("at", Type.NODES, "The nodes");
    private static final Parameter<Double> OWN_RATE = Parameter.of("service-rate", SERVICE_RATE.type(), "Their rate");
    private static final Parameter<List<Settings>> NODES = Parameter.of(
                    "nodes", Type.listOf(Type.group(AT, OWN_RATE)), "Nodes with another service rate")
            .orElse("[]");
    private static final Parameter<Long> CONTROL_DELAY = Parameter.of(
                    "control-delay", Type.TIME.positive(), "Time of an attempt to send a control packet")
            .orElse("1ms");
    private static final Parameter<QueueLimit> QUEUE = Parameter.of(
                    "queue", Type.QUEUE_LIMIT, "Data of all classes that a node can hold, with the packet in service")
            .orElse("1000");
    private static final Parameter<Integer> RETRY_LIMIT = Parameter.of(
                    "retry-limit", Type.LIMIT, "Completed attempts at one hop before giving up")
            .orElse("1000");

    @Override
    public String name() {
        return "exponential";
    }

    @Override
    public String summary() {
        return "Each node is an M/M/1 server with preemptive priority by class, and no interference";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SERVICE_RATE, NODES, CONTROL_DELAY, QUEUE, RETRY_LIMIT);
    }

    @Override
    public Function<LinkLayer, Mac> configure(Settings settings) {
        Map<Integer, Double> ownRates = new HashMap<>();
        for (Settings entry : settings.get(NODES)) {
            for (int node : entry.get(AT)) {
                if (ownRates.put(node, entry.get(OWN_RATE)) != null) {
                    throw entry.error(AT, "node '" + settings.nameOf(node) + "' already has a service rate");
                }
            }
        }
        Options options = new Options(
                settings.get(SERVICE_RATE),
                ownRates,
                settings.get(CONTROL_DELAY),
                settings.get(QUEUE),
                settings.get(RETRY_LIMIT));
        return nodes -> new ExponentialMac(nodes, options);
    }
}
