package org.hoplab.queue.fqcodel;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.queue.Discipline;
import org.hoplab.api.queue.NodeQueue;
import org.hoplab.api.queue.QueuePlugin;
import org.hoplab.queue.codelcore.Codel;
import org.osgi.service.component.annotations.Component;

@Component
public final class FqCodelPlugin implements QueuePlugin {
    private static final Parameter<Integer> QUANTUM = Parameter.of(
                    "quantum", Type.SIZE.atLeast(64), "The payload that a flow may send in its turn")
            .orElse("1514B");

    @Override
    public String name() {
        return "fq-codel";
    }

    @Override
    public String summary() {
        return "Serves the flows in turn, sparse ones first, each under its own CoDel (RFC 8290)";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(Codel.Options.PARAMETERS.stream(), Stream.of(QUANTUM))
                .toList();
    }

    @Override
    public Function<NodeQueue, Discipline> configure(Settings settings) {
        Codel.Options options = Codel.Options.of(settings);
        int quantum = settings.get(QUANTUM);
        return queue -> new FlowQueues(queue, options, quantum);
    }
}
