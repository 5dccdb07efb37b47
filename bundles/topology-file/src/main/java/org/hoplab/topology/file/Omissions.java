package org.hoplab.topology.file;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.hoplab.api.InputFile;

/** Counts what a reader leaves out, to say so once for each cause. */
final class Omissions {
    private final Map<String, Integer> counts = new LinkedHashMap<>();

    /** Counts one link; the cause completes "left out 3 links ...". */
    void link(String cause) {
        counts.merge(cause, 1, Integer::sum);
    }

    void report(InputFile file, Consumer<String> warnings) {
        counts.forEach((cause, count) ->
                warnings.accept(file.name() + ": left out " + count + (count == 1 ? " link " : " links ") + cause));
    }
}
