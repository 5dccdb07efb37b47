package org.hoplab.api.format;

import java.util.Optional;
import org.hoplab.api.ContentBuilder;
import org.hoplab.api.world.Position;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Takes the way of each node in a trace.
 *
 * <pre>{@code
 * movement.node("bus", 1).at(0, new Position(0, 0)).at(20, new Position(300, 0)).off(25);
 * }</pre>
 */
@ProviderType
public interface MovementBuilder extends ContentBuilder {
    /** The node of this name, which is added if it is new. A fault in what is said of it next is put down to this line. */
    Track node(String name, int line);

    /** Where the scenario's topology has a node, for a trace that gives no start. */
    Optional<Position> placeOf(String name);

    /** One node's way. Times are in seconds, in any order; at equal times, the order of the calls counts. */
    @ProviderType
    interface Track {
        /**
         * The node is there at that time. It goes straight from each place to the next, so two at one time are a jump.
         * It stands still before the first and after the last.
         */
        Track at(double seconds, Position position);

        /** A height that the file gives. The network is flat, so the user is told that heights are left out. */
        Track height(double metres);

        /** Its radio is switched off, as by the event {@code fail}. */
        Track off(double seconds);

        Track on(double seconds);
    }
}
