package org.hoplab.acceptance;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.hoplab.api.FileFormats;
import org.hoplab.experiment.format.Json;
import org.hoplab.scenario.Assignment;
import org.hoplab.scenario.InputFiles;
import org.hoplab.scenario.LoneFile;
import org.hoplab.scenario.text.Source;
import org.hoplab.shell.inspect.Inspection;
import org.hoplab.testkit.Lab;

/** What {@code inspect --json} does with a lone file, without starting a process. */
final class Inspector {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Lab lab = Lab.fromClassPath();

    JsonNode inspect(Source source, String... assignments) throws IOException {
        InputFiles files = new InputFiles();
        List<Assignment> changes = Stream.of(assignments)
                .map(text -> Assignment.parse("--set", text))
                .toList();
        LoneFile file = LoneFile.recognise(lab, files.read(source, warning -> {}), changes);
        FileFormats.Contents contents = file.read(changes, files, warning -> {});
        return JSON.readTree(
                Json.compact(Inspection.of(file, contents, files.omissions()).document()));
    }
}
