package org.hoplab.experiment.plan;

import java.util.List;
import java.util.Optional;
import org.hoplab.scenario.Assignment;
import org.hoplab.scenario.text.Source;

/**
 * What a user asked for, in words from which another process can make the same plan.
 *
 * @param settings each as for {@code --set}
 * @param protocols the list that {@code compare} was given, which takes the place of the swept keys
 */
public record Request(Source scenario, List<String> settings, Optional<String> protocols) {
    public Request {
        settings = List.copyOf(settings);
    }

    public static Request of(Source scenario, List<String> settings) {
        return new Request(scenario, settings, Optional.empty());
    }

    List<Assignment> assignments() {
        return settings.stream()
                .map(text -> Assignment.parse("--set " + text, text))
                .toList();
    }
}
