package org.hoplab.api;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoplab.api.world.Topology;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What a plugin with a {@link Type#FILE} parameter may implement too, so that {@code inspect FILE} finds it and shows
 * what it understands.
 */
@ConsumerType
public interface FileFormats {
    /** The parameter that takes the file. */
    Parameter<InputFile> fileParameter();

    /** The name of the file's format, if its content shows that it is meant for this plugin. */
    Optional<String> formatOf(InputFile file);

    /** Reads the file in full, with no scenario around it. */
    Contents contentsOf(Settings settings);

    /**
     * What a file says on its own.
     *
     * @param network the nodes that it names, with such positions and links as it gives
     * @param figures others that are worth showing
     */
    record Contents(Topology network, List<Figure> figures) {
        public Contents {
            figures = List.copyOf(figures);
        }

        /** The network of the nodes that a file mentions, in order of first mention. */
        public static Topology nodesNamed(Stream<String> mentions, InputFile file) {
            List<String> names =
                    mentions.distinct().limit(Topology.MAX_NODES + 1).toList();
            if (names.size() > Topology.MAX_NODES) {
                throw file.error(1, "more than the limit of " + Topology.MAX_NODES + " nodes");
            }
            return new Topology(names, List.of(), List.of());
        }
    }

    /**
     * One number about a file.
     *
     * @param key its name in JSON, such as {@code topSpeedMps}
     * @param label its name for people, with the unit
     */
    record Figure(String key, String label, Number value) {}
}
