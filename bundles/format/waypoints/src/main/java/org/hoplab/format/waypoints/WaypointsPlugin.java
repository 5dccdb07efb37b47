package org.hoplab.format.waypoints;

import java.util.List;
import java.util.Optional;
import org.hoplab.api.InputFile;
import org.hoplab.api.format.FormatPlugin;
import org.hoplab.api.format.Reading;
import org.osgi.service.component.annotations.Component;

@Component
public final class WaypointsPlugin implements FormatPlugin {
    private static final int SAMPLED_LINES = 20;

    @Override
    public String name() {
        return "waypoints";
    }

    @Override
    public String summary() {
        return "The movement traces of BonnMotion, The ONE and Cooja";
    }

    @Override
    public Optional<Reading> recognise(InputFile file) {
        if (!Line.startsWithANumber(file)) {
            return Optional.empty();
        }
        List<Line> first = Line.of(file).limit(SAMPLED_LINES).toList();
        return BonnMotion.isThreeDimensional(file)
                ? BonnMotion.recognise(file, first)
                : TheOne.recognise(file, first)
                        .or(() -> Cooja.recognise(file, first))
                        .or(() -> BonnMotion.recognise(file, first));
    }
}
