package org.hoplab.format.ns2;

import java.util.Optional;
import java.util.regex.Pattern;
import org.hoplab.api.InputFile;
import org.hoplab.api.format.FormatPlugin;
import org.hoplab.api.format.Reading;
import org.hoplab.api.format.Reading.Fit;
import org.osgi.service.component.annotations.Component;

@Component
public final class Ns2Plugin implements FormatPlugin {
    private static final Pattern MOVEMENT =
            Pattern.compile("\\$node_?\\([^()\\n]{1,200}\\)\\h++(?:set\\h++[XY]_|setdest)");

    @Override
    public String name() {
        return "ns2";
    }

    @Override
    public String summary() {
        return "An ns-2 movement file, as setdest, BonnMotion and SUMO write it";
    }

    @Override
    public Optional<Reading> recognise(InputFile file) {
        String text = file.text();
        if (!text.contains("$node_") && !text.contains("$node(")) {
            if (text.contains("\"$g(")) {
                throw file.error(
                        1, "this is SUMO's activity file, which moves no node; append it to the mobility file");
            }
            return Optional.empty();
        }
        // Files of traffic speak of nodes too.
        Fit fit = MOVEMENT.matcher(text).find() ? Fit.CERTAIN : Fit.POSSIBLE;
        return Optional.of(
                Reading.ofMovement("ns-2 movement", fit, (movement, settings) -> Ns2Movement.read(file, movement)));
    }
}
