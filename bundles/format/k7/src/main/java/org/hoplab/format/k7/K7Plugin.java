package org.hoplab.format.k7;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoplab.api.InputFile;
import org.hoplab.api.Parameter;
import org.hoplab.api.Type;
import org.hoplab.api.format.FormatPlugin;
import org.hoplab.api.format.Reading;
import org.hoplab.api.format.Reading.Fit;
import org.osgi.service.component.annotations.Component;

@Component
public final class K7Plugin implements FormatPlugin {
    static final Parameter<Integer> RADIO_CHANNEL = Parameter.of(
                    "radio-channel", Type.COUNT, "Which channel to take; the mean of all if left out")
            .optional();

    @Override
    public String name() {
        return "k7";
    }

    @Override
    public String summary() {
        return "A testbed's connectivity trace, with the delivery of each link on each channel";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(RADIO_CHANNEL);
    }

    @Override
    public Optional<Reading> recognise(InputFile file) {
        // Seeking a header that is not there takes a while.
        return Stream.of("pdr", "PDR", "Pdr").anyMatch(file.text()::contains) && K7Trace.hasHeader(file)
                ? Optional.of(Reading.ofNetwork(
                        "k7", Fit.CERTAIN, (network, settings) -> new K7Trace(file, network).read(settings)))
                : Optional.empty();
    }
}
