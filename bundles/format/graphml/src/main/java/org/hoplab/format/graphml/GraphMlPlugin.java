package org.hoplab.format.graphml;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hoplab.api.InputFile;
import org.hoplab.api.Parameter;
import org.hoplab.api.Type;
import org.hoplab.api.format.FormatPlugin;
import org.hoplab.api.format.Reading;
import org.hoplab.api.format.Reading.Fit;
import org.osgi.service.component.annotations.Component;

@Component
public final class GraphMlPlugin implements FormatPlugin {
    static final Parameter<Double> PIXEL = Parameter.of(
                    "pixel",
                    Type.DISTANCE.positive(),
                    "What a pixel of a yEd drawing stands for; 1 m with a warning if left out")
            .optional();

    private static final Pattern ROOT = Pattern.compile("<([A-Za-z][\\w.:-]{0,100})");
    private static final Map<String, String> OTHER_XML = Map.of(
            "gexf",
            "GEXF",
            "cnml",
            "CNML",
            "kml",
            "KML",
            "gpx",
            "a GPX track",
            "osm",
            "an OpenStreetMap file",
            "simconf",
            "a Cooja simulation",
            "fcd-export",
            "SUMO's floating car data (traceExporter.py turns it into ns-2 movement)");

    @Override
    public String name() {
        return "graphml";
    }

    @Override
    public String summary() {
        return "GraphML, as NetworkX, Gephi and yEd write it";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(PIXEL);
    }

    @Override
    public Optional<Reading> recognise(InputFile file) {
        if (!file.text().stripLeading().startsWith("<")) {
            return Optional.empty();
        }
        if (file.text().contains("<graphml")) {
            return Optional.of(Reading.ofNetwork(
                    "GraphML", Fit.CERTAIN, (network, settings) -> GraphMl.read(file, network, settings)));
        }
        String title = ROOT.matcher(file.text())
                .results()
                .limit(10)
                .map(element -> OTHER_XML.get(element.group(1)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("XML other than GraphML");
        throw file.error(1, "this is " + title + ", which is not read");
    }
}
