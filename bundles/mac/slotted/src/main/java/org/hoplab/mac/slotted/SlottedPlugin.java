package org.hoplab.mac.slotted;

import java.util.List;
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
public final class SlottedPlugin implements MacPlugin {
    private static final Parameter<Long> SLOT =
            Parameter.of("slot", Type.TIME.positive(), "Length of a slot").orElse("1ms");
    private static final Parameter<QueueLimit> QUEUE = Parameter.of(
                    "queue", Type.QUEUE_LIMIT, "Data that a node can hold, with the packet being sent")
            .orElse("1000");
    private static final Parameter<Integer> RETRY_LIMIT = Parameter.of(
                    "retry-limit", Type.LIMIT, "Attempts at one hop before giving up")
            .orElse("1000");

    @Override
    public String name() {
        return "slotted";
    }

    @Override
    public String summary() {
        return "One data packet a slot from each node, with no interference and perfect feedback";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SLOT, QUEUE, RETRY_LIMIT);
    }

    @Override
    public Function<LinkLayer, Mac> configure(Settings settings) {
        return nodes -> new SlottedMac(nodes, settings.get(SLOT), settings.get(QUEUE), settings.get(RETRY_LIMIT));
    }
}
