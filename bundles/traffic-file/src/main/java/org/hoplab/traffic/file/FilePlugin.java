package org.hoplab.traffic.file;

import java.util.List;
import java.util.stream.Stream;
import org.hoplab.api.InputFile;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.world.Flow;
import org.hoplab.api.world.Topology;
import org.hoplab.api.world.TrafficPlugin;
import org.osgi.service.component.annotations.Component;

@Component
public final class FilePlugin implements TrafficPlugin {
    private static final Parameter<InputFile> FILE = Parameter.of(
            "file",
            Type.FILE,
            "A table of from,to and optionally start, stop, rate, size and class; or cbrgen's output");

    @Override
    public String name() {
        return "file";
    }

    @Override
    public String summary() {
        return "Flows from a CSV table or from ns-2's cbrgen";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(Stream.of(FILE), FlowTable.DEFAULTS.stream()).toList();
    }

    @Override
    public List<Flow> create(Settings settings, Topology topology) {
        InputFile file = settings.get(FILE);
        List<Flow> flows = file.text().contains("attach-agent")
                ? Cbrgen.read(file, settings, topology)
                : FlowTable.read(file, settings, topology);
        if (flows.isEmpty()) {
            throw file.error(1, "the file has no flows");
        }
        return flows;
    }
}
