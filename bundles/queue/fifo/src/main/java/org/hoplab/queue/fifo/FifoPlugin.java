package org.hoplab.queue.fifo;

import java.util.function.Function;
import org.hoplab.api.Settings;
import org.hoplab.api.queue.Discipline;
import org.hoplab.api.queue.NodeQueue;
import org.hoplab.api.queue.QueuePlugin;
import org.osgi.service.component.annotations.Component;

/** What a queue does when a scenario names no discipline. It is a plugin so that sweeps and swaps can name it. */
@Component
public final class FifoPlugin implements QueuePlugin {
    @Override
    public String name() {
        return "fifo";
    }

    @Override
    public String summary() {
        return "First in, first out; a full queue drops what comes";
    }

    @Override
    public Function<NodeQueue, Discipline> configure(Settings settings) {
        return queue -> new Discipline() {};
    }
}
