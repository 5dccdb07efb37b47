package org.hoplab.api.format;

import java.util.List;
import java.util.Map;
import org.hoplab.api.ContentBuilder;
import org.hoplab.api.InputFile.Column;
import org.hoplab.api.InputFile.Excerpt;
import org.hoplab.api.InputFile.Row;
import org.hoplab.api.world.Position;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Takes the nodes and links of a file as the file has them. The user's options, such as {@code directed}, {@code links}
 * and {@code component}, are applied afterwards, in the same way for every format.
 *
 * <pre>{@code
 * network.node("roof", 1).at(new Position(0, 120)).gateway();
 * network.link("roof", "shed", 2).delivery(0.9);
 * }</pre>
 */
@ProviderType
public interface NetworkBuilder extends ContentBuilder {
    /** The node of this name, which is added if it is new. */
    NodeEntry node(String name, int line);

    /**
     * Adds a link, with its nodes if they are new. Until more is said, it is a radio link that loses nothing, and it
     * stands for the way back too unless the file lists that.
     */
    LinkEntry link(String source, String target, int line);

    /** The attributes of a node that are understood besides its position, for {@link org.hoplab.api.InputFile#table}. */
    List<Column> nodeColumns();

    /** The attributes of a link that are understood. */
    List<Column> linkColumns();

    /**
     * Says that the nodes describe themselves, as on a community's map. A position far from all others is then taken for
     * a mistake, and a node's unknown attributes for its status.
     */
    void selfReported();

    /** What a file says of one node. */
    @ProviderType
    interface NodeEntry {
        NodeEntry at(Position position);

        NodeEntry atDegrees(double latitude, double longitude);

        /** What people call the node, where its name is an address or a number. */
        NodeEntry label(String label);

        NodeEntry gateway();

        /** Takes the {@linkplain #nodeColumns known columns} of a table's row. */
        NodeEntry attributes(Row row);

        /** Takes the known attributes by their names, and tells the user of the others. */
        NodeEntry attributes(Map<String, Excerpt> values);
    }

    /** What a file says of one link. Where its quality is given more than once, the last counts. */
    @ProviderType
    interface LinkEntry {
        /** The probability that a frame arrives. */
        LinkEntry delivery(double probability);

        /** The same from the source to the target, and back. */
        LinkEntry delivery(double forward, double backward);

        /** The expected transmissions of a frame and its acknowledgement, from 1. */
        LinkEntry etx(double transmissions);

        /** batman-adv's transmit quality, from 0 to 1. */
        LinkEntry tq(double quality);

        /** There is no way back, unless the file lists one. */
        LinkEntry oneWay();

        /** The link has no direction: a second one between its nodes is a parallel link, not the way back. */
        LinkEntry bothWays();

        /** What a map calls the link's medium, such as {@code wifi}, {@code vpn} or {@code ethernet}. */
        LinkEntry type(String type);

        /** Takes the {@linkplain #linkColumns known columns} of a table's row, which no other row may contradict. */
        LinkEntry attributes(Row row);

        /** Takes the known attributes by their names, and tells the user of the others. */
        LinkEntry attributes(Map<String, Excerpt> values);
    }
}
