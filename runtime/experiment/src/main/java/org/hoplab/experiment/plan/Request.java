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
 * @param perNode whether each run keeps the figures of its nodes
 */
public record Request(Source scenario, List<String> settings, Optional<String> protocols, boolean perNode) {
    public Request {
        settings = List.copyOf(settings);
    }

    public Request(Source scenario, List<String> settings, Optional<String> protocols) {
        this(scenario, settings, protocols, false);
    }

    public static Request of(Source scenario, List<String> settings) {
        return new Request(scenario, settings, Optional.empty());
    }

    /** The scenario's name without the folders of an absolute path. */
    public String title() {
        return scenario.name().replaceFirst("(?s)^([/\\\\]|[a-zA-Z]:[/\\\\])(.*[/\\\\])?", "");
    }

    List<Assignment> assignments() {
        return settings.stream()
                .map(text -> Assignment.parse(placeOf(text), text))
                .toList();
    }

    /** How messages name a setting. */
    static String placeOf(String setting) {
        return "--set " + setting;
    }
}
