package org.hoplab.scenario;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hoplab.api.InputFile;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;

/** Writes a run as a scenario that repeats it: every default filled in, and the files that it read inside. */
public final class ScenarioWriter {
    /** Files beyond this many characters in all are referred to by their paths. */
    private static final int MOST_ATTACHED = 4_000_000;

    private ScenarioWriter() {}

    /**
     * The text of a scenario.
     *
     * @param files by their paths as the scenario has them
     * @param code the hash of each plugin, by its id
     */
    public static String write(Scenario scenario, Map<String, InputFile> files, Map<String, String> code) {
        Map<String, Object> document = scenario.description();
        document.put(ScenarioReader.CODE, code);
        Map<String, Object> attached = new LinkedHashMap<>();
        long characters = 0;
        for (Map.Entry<String, InputFile> file : files.entrySet()) {
            InputFile input = file.getValue();
            characters += input.text().length();
            boolean isInline = characters <= MOST_ATTACHED || !Files.isRegularFile(Path.of(input.name()));
            attached.put(
                    file.getKey(),
                    isInline
                            ? input.text()
                            : Map.of(
                                    Attachments.PATH,
                                    Path.of(input.name())
                                            .toAbsolutePath()
                                            .normalize()
                                            .toString()));
        }
        if (!attached.isEmpty()) {
            document.put(Attachments.KEY, attached);
        }
        DumpSettings style = DumpSettings.builder()
                .setIndicatorIndent(2)
                .setIndentWithIndicator(true)
                .setSplitLines(false)
                .setDereferenceAliases(true)
                .build();
        return new Dump(style).dumpToString(document);
    }
}
