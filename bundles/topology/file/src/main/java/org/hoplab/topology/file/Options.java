package org.hoplab.topology.file;

import java.util.List;
import org.hoplab.api.InputFile;
import org.hoplab.api.Parameter;
import org.hoplab.api.Type;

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

    enum Components {
        ALL,
        LARGEST
    }

    static final Parameter<InputFile> FILE = Parameter.of(
            "file",
            Type.FILE,
            "A table of source,target or of id,x,y; meshviewer, meshnet-lab, NetJSON, k7, GraphML or an edge list");
    static final Parameter<Boolean> DIRECTED = Parameter.of(
                    "directed", Type.FLAG, "A row of a link table or an edge list stands for one direction only")
            .orElse("false");
    static final Parameter<LinkTypes> LINKS = Parameter.of(
                    "links", Type.choice(LinkTypes.class), "Which of a mesh map's links to take")
            .orElse("radio");
    static final Parameter<Weights> WEIGHT = Parameter.of(
                    "weight",
                    Type.choice(Weights.class),
                    "What a link's weight means; ignored with a warning if left out")
            .optional();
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

    static final List<Parameter<?>> ALL =
            List.of(FILE, DIRECTED, LINKS, WEIGHT, RADIO_CHANNEL, MIN_P, NODES, COMPONENT);

    private Options() {}
}
