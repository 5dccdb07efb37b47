package org.hoplab.queue.codel;

import java.util.List;
import java.util.function.Function;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.link.Packet;
import org.hoplab.api.queue.Discipline;
import org.hoplab.api.queue.NodeQueue;
import org.hoplab.api.queue.QueuePlugin;
import org.hoplab.queue.codelcore.Codel;
import org.osgi.service.component.annotations.Component;

@Component
public final class CodelPlugin implements QueuePlugin {
    @Override
    public String name() {
        return "codel";
    }

    @Override
    public String summary() {
        return "Drops packets while the delay in the queue stays above a target (RFC 8289)";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Codel.Options.PARAMETERS;
    }

    @Override
    public Function<NodeQueue, Discipline> configure(Settings settings) {
        Codel.Options options = Codel.Options.of(settings);
        return queue -> new ControlledQueue(queue, new Codel(options));
    }

    private static final class ControlledQueue implements Discipline {
        private final NodeQueue queue;
        private final Codel codel;
        private long bytes;

        ControlledQueue(NodeQueue queue, Codel codel) {
            this.queue = queue;
            this.codel = codel;
        }

        @Override
        public void enqueued(Packet packet) {
            bytes += packet.bytes();
        }

        @Override
        public boolean dequeued(Packet packet) {
            bytes -= packet.bytes();
            return !codel.drops(queue.now(), queue.sojournTime(packet), bytes);
        }

        @Override
        public void removed(Packet packet) {
            bytes -= packet.bytes();
            if (bytes == 0) {
                codel.emptied();
            }
        }
    }
}
