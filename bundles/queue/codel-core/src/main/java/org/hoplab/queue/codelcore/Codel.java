package org.hoplab.queue.codelcore;

import java.util.List;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;

/**
 * The control loop of RFC 8289, section 5, for one queue. The RFC's {@code dequeue} takes packets until one may pass;
 * here each call judges one packet, and remembers how far that function had come.
 */
public final class Codel {
    /** The RFC's constants. Times are nanoseconds. */
    public record Options(long target, long interval, int maxPacket) {
        private static final Parameter<Long> TARGET = Parameter.of(
                        "target", Type.TIME.positive(), "The standing delay that is accepted")
                .orElse("5ms");
        private static final Parameter<Long> INTERVAL = Parameter.of(
                        "interval",
                        Type.TIME.positive(),
                        "How long the delay may stay above the target before a drop; about the longest round trip")
                .orElse("100ms");
        private static final Parameter<Integer> MTU = Parameter.of(
                        "mtu", Type.SIZE, "No packet is dropped while at most this much waits behind it")
                .orElse("1500B");

        public static final List<Parameter<?>> PARAMETERS = List.of(TARGET, INTERVAL, MTU);

        public static Options of(Settings settings) {
            return new Options(settings.get(TARGET), settings.get(INTERVAL), settings.get(MTU));
        }
    }

    private enum State {
        PASSING,
        /** The first drop has been made, and the packet after it passes whatever its delay. */
        ENTERING,
        DROPPING,
        /** A further drop has been made, and the time of the next is yet to be set. */
        AFTER_DROP
    }

    private static final long NOT_ABOVE = -1;
    private static final int INTERVALS_REMEMBERED = 16;

    private final Options options;
    private State state = State.PASSING;
    private long firstAboveTime = NOT_ABOVE;
    private long dropNext;
    private int count;
    private int lastCount;

    public Codel(Options options) {
        this.options = options;
    }

    /** Whether to drop the packet that leaves the queue now, after {@code sojourn} there, with {@code bytesBehind} still waiting. */
    public boolean drops(long now, long sojourn, long bytesBehind) {
        boolean okToDrop = hasStoodAboveTarget(now, sojourn, bytesBehind);
        if (state == State.ENTERING) {
            state = State.DROPPING;
            return false;
        }
        if (!okToDrop) {
            state = State.PASSING;
            return false;
        }
        if (state == State.PASSING) {
            startDropping(now);
            return true;
        }
        if (state == State.AFTER_DROP) {
            dropNext = controlLaw(dropNext);
        }
        boolean isDue = now >= dropNext;
        count += isDue ? 1 : 0;
        state = isDue ? State.AFTER_DROP : State.DROPPING;
        return isDue;
    }

    /** The queue has emptied by other means than {@link #drops}. */
    public void emptied() {
        firstAboveTime = NOT_ABOVE;
        state = State.PASSING;
    }

    /** The RFC's {@code dodequeue}. */
    private boolean hasStoodAboveTarget(long now, long sojourn, long bytesBehind) {
        if (sojourn < options.target() || bytesBehind <= options.maxPacket()) {
            firstAboveTime = NOT_ABOVE;
            return false;
        }
        if (firstAboveTime == NOT_ABOVE) {
            firstAboveTime = now + options.interval();
        }
        return now >= firstAboveTime;
    }

    /** If the queue was controlled a short while ago, the rate of drops that did so is a good start. */
    private void startDropping(long now) {
        int delta = count - lastCount;
        count = delta > 1 && now - dropNext < INTERVALS_REMEMBERED * options.interval() ? delta : 1;
        lastCount = count;
        dropNext = controlLaw(now);
        state = State.ENTERING;
    }

    private long controlLaw(long time) {
        return time + (long) ((double) options.interval() / Math.sqrt(count));
    }
}
