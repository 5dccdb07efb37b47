package org.hoplab.topology.file;

import java.util.List;
import org.hoplab.api.InputFile;
import org.hoplab.api.Parameter;
import org.hoplab.api.RandomStream;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.world.Topology;
import org.hoplab.api.world.TopologyPlugin;
import org.osgi.service.component.annotations.Component;

@Component
public final class FilePlugin implements TopologyPlugin {
    enum Components {
        ALL,
        LARGEST
    }

    private static final Parameter<InputFile> FILE =
            Parameter.of("file", Type.FILE, "A link table, a position table or a meshviewer map");
    private static final Parameter<Boolean> DIRECTED = Parameter.of(
                    "directed", Type.FLAG, "A row of a link table stands for one direction only")
            .orElse("false");
    private static final Parameter<MeshMap.LinkTypes> LINKS = Parameter.of(
                    "links", Type.choice(MeshMap.LinkTypes.class), "Which of a mesh map's links to take")
            .orElse("radio");
    private static final Parameter<Components> COMPONENT = Parameter.of(
                    "component", Type.choice(Components.class), "Which of the network's islands to keep")
            .orElse("all");

    @Override
    public String name() {
        return "file";
    }

    @Override
    public String summary() {
        return "A network from a CSV table of links or positions, or from a meshviewer map";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FILE, DIRECTED, LINKS, COMPONENT);
    }

    @Override
    public Topology create(Settings settings, RandomStream random) {
        InputFile file = settings.get(FILE);
        Topology whole = read(file, settings);
        if (whole.size() == 0) {
            throw file.error(1, "the file has no nodes");
        }
        if (settings.get(COMPONENT) == Components.ALL) {
            return whole;
        }
        if (whole.links().isEmpty()) {
            throw settings.error(COMPONENT, "needs links, and " + file.name() + " gives none");
        }
        Topology largest = Islands.largest(whole);
        if (largest.size() < whole.size()) {
            settings.warn(file.name() + ": left out " + (whole.size() - largest.size()) + " of " + whole.size()
                    + " nodes, outside the largest component");
        }
        return largest;
    }

    private static Topology read(InputFile file, Settings settings) {
        String start = file.text().stripLeading();
        if (start.startsWith("{") || start.startsWith("[") || start.startsWith("//")) {
            return MeshMap.read(file, settings.get(LINKS), settings::warn);
        }
        return LinkTable.read(file, settings.get(DIRECTED), settings::warn)
                .or(() -> PositionTable.read(file))
                .orElseThrow(
                        () -> file.error(
                                1,
                                start.isEmpty()
                                        ? "the file is empty"
                                        : "not a known format: expected a header with source,target or with id,x,y, or a meshviewer map"));
    }
}
