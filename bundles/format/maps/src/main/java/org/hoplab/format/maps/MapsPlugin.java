package org.hoplab.format.maps;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoplab.api.InputFile;
import org.hoplab.api.format.FormatPlugin;
import org.hoplab.api.format.Reading;
import org.osgi.service.component.annotations.Component;

@Component
public final class MapsPlugin implements FormatPlugin {
    /** JSON that is not read, by a key that gives it away. */
    private static final List<Map.Entry<String, String>> OTHER_JSON = List.of(
            Map.entry(
                    "batadv",
                    "the graph.json of HopGlass and older maps, which is not read; use the map's meshviewer.json"),
            Map.entry("nodeinfo", "a map's nodes.json, which has no links; use the map's meshviewer.json"),
            Map.entry("NetworkRoutes", "NetJSON's list of routes, which is not read; export a NetworkGraph"),
            Map.entry("FeatureCollection", "GeoJSON, which is not read; save the positions as a table of id,lat,lon"),
            Map.entry("adjacency", "NetworkX's adjacency JSON, which is not read; save it with node_link_data"),
            Map.entry("elements", "Cytoscape's JSON, which is not read; save it as GraphML"));

    @Override
    public String name() {
        return "maps";
    }

    @Override
    public String summary() {
        return "meshviewer, meshnet-lab, NetJSON and node-link JSON; the dumps of olsrd and batadv-vis";
    }

    @Override
    public Optional<Reading> recognise(InputFile file) {
        String text = file.text().stripLeading();
        if (Stream.of("{", "//", "/*").noneMatch(text::startsWith)) {
            return OlsrDump.recogniseText(file).or(() -> BatadvVis.recogniseDot(file));
        }
        return BatadvVis.recogniseJson(file)
                .or(() -> OlsrDump.recogniseJson(file))
                .or(() -> JsonGraph.recognise(file))
                .or(() -> {
                    throw file.error(
                            1,
                            OTHER_JSON.stream()
                                    .filter(other -> text.contains('"' + other.getKey() + '"'))
                                    .findFirst()
                                    .map(other -> "this is " + other.getValue())
                                    .orElse("not a known format: this JSON has no list of links or edges"));
                });
    }
}
