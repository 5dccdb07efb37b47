package org.hoplab.scenario;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hoplab.scenario.text.Quantities;

/** An action at a time. It comes before everything else that happens at that time. */
public record Event(long at, Action action) {
    Map<String, Object> description() {
        Map<String, Object> description = new LinkedHashMap<>();
        description.put("at", Quantities.formatTime(at));
        description.putAll(action.description());
        return description;
    }
}
