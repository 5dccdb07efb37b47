package org.hoplab.topology.file;

import java.util.List;
import org.hoplab.api.InputFile;
import org.hoplab.api.Parameter;
import org.hoplab.api.Type;
import org.hoplab.api.format.FormatHost;

/** The parameters of the plugin. */
final class Options {
    enum LinkTypes {
        RADIO,
        ALL
    }

    enum Weights {
        IGNORE,
        P,
        ETX
    }

    enum Nodes {
        ALL,
        LOCATED
    }

    enum Tq {
        DELIVERY,
        INVERTED
    }

    enum Doubtful {
        DROP,
        KEEP
    }

    enum Components {
        ALL,
        LARGEST
    }

    static final Parameter<InputFile> FILE = Parameter.of(
            "file",
            Type.FILE,
            "A table of source,target or of id,x,y; a mesh map, a routing daemon's dump, k7, GraphML or an edge list");
    static final Parameter<Boolean> DIRECTED = Parameter.of(
                    "directed", Type.FLAG, "A link stands for its listed direction only")
            .orElse("false");
    static final Parameter<Boolean> ARROWS = Parameter.of(
                    "arrows", Type.FLAG, "The one-way links of a directed graph stay one-way")
            .orElse("true")
            .orSameAsIfGiven(DIRECTED);
    static final Parameter<LinkTypes> LINKS = Parameter.of(
                    "links", Type.choice(LinkTypes.class), "Which of a mesh map's links to take")
            .orElse("radio");
    static final Parameter<Weights> WEIGHT = Parameter.of(
                    "weight",
                    Type.choice(Weights.class),
                    "What a link's weight means; ignored with a warning if left out")
            .optional();
    static final Parameter<Tq> TQ = Parameter.of(
                    "tq",
                    Type.choice(Tq.class),
                    "Whether batman-adv's TQ is taken as the delivery, or inverted to remove its penalty for the way back")
            .orElse("delivery");

    /** The format k7 declares this too, and reads it. */
    static final Parameter<Integer> RADIO_CHANNEL = Parameter.of(
                    "radio-channel", Type.COUNT, "Which channel of a k7 trace to take; the mean of all if left out")
            .optional();

    static final Parameter<Double> MIN_P = Parameter.of(
                    "min-p",
                    Type.PROBABILITY.positive(),
                    "Keep only the links that deliver this much in both directions")
            .optional();
    static final Parameter<Nodes> NODES = Parameter.of(
                    "nodes",
                    Type.choice(Nodes.class),
                    "Whether to keep the nodes without a usable position; a radio channel cannot")
            .orElse("all");
    static final Parameter<Components> COMPONENT = Parameter.of(
                    "component", Type.choice(Components.class), "Which of the network's islands to keep")
            .orElse("all");

    static final Parameter<Doubtful> OFFLINE = Parameter.of(
                    "offline",
                    Type.choice(Doubtful.class),
                    "What becomes of the nodes and links that the file marks as offline or down")
            .orElse("drop");
    static final Parameter<Doubtful> FAR = Parameter.of(
                    "far",
                    Type.choice(Doubtful.class),
                    "What becomes of a position over 100 km from the others; if left out, only a mesh map's is dropped")
            .optional();
    static final List<Parameter<?>> ALL = List.of(
            FILE,
            DIRECTED,
            ARROWS,
            LINKS,
            WEIGHT,
            RADIO_CHANNEL,
            MIN_P,
            NODES,
            COMPONENT,
            TQ,
            OFFLINE,
            FAR,
            FormatHost.FORMAT);

    private Options() {}
}
