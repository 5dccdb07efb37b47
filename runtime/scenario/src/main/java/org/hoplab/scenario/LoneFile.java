package org.hoplab.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.hoplab.api.FileFormats;
import org.hoplab.api.Parameter;
import org.hoplab.api.Plugin;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.world.Topology;
import org.hoplab.scenario.text.Place;
import org.hoplab.scenario.text.Source;
import org.hoplab.scenario.text.TextFile;
import org.hoplab.scenario.text.Value;
import org.hoplab.scenario.text.Value.Mapping;

/** A file with no scenario around it, and the installed plugin that recognises it. */
public record LoneFile(Catalog catalog, Kind kind, Plugin plugin, String format, TextFile file) {
    private static final String KEYS = "(?:duration|topology|routing|mobility|traffic)[\"']?\\s*:";
    private static final Pattern BLOCK_SCENARIO = Pattern.compile("(?m)^[\"']?" + KEYS);
    private static final Pattern ANY_SCENARIO = Pattern.compile("[{,\\s][\"']?" + KEYS);
    private static final Pattern LIST_OF_LINKS = Pattern.compile("\"(?:links|edges)\"\\s*:\\s*\\[");

    /** Whether a file is meant as a scenario, even a faulty one. */
    public static boolean isScenario(TextFile file) {
        String text = file.text();
        return file.name().matches("(?is).*\\.ya?ml(\\.gz)?")
                || BLOCK_SCENARIO.matcher(text).find()
                || (text.stripLeading().startsWith("{")
                        && !LIST_OF_LINKS.matcher(text).find()
                        && ANY_SCENARIO.matcher(text).find());
    }

    /** Asks the kinds from the last to the first: flows and losses are tables of links with more columns. */
    public static LoneFile recognise(Catalog catalog, TextFile file) {
        if (file.text().isBlank()) {
            throw file.error(1, "the file is empty");
        }
        List<Kind> kinds = new ArrayList<>(List.of(Kind.values()));
        Collections.reverse(kinds);
        List<String> known = new ArrayList<>();
        for (Kind kind : kinds) {
            for (Plugin plugin : catalog.plugins(kind)) {
                if (plugin instanceof FileFormats formats) {
                    Optional<String> format = formats.formatOf(file);
                    if (format.isPresent()) {
                        return new LoneFile(catalog, kind, plugin, format.get(), file);
                    }
                    known.add(
                            0,
                            "For " + kind.key() + ": " + formats.fileParameter().help() + ".");
                }
            }
        }
        throw file.error(1, "not a scenario, and not a known format. " + String.join(" ", known));
    }

    /** Reads it with the plugin's defaults, and such assignments as {@code topology.links=all}. */
    public FileFormats.Contents read(List<Assignment> assignments, InputFiles files, Consumer<String> warnings) {
        FileFormats formats = (FileFormats) plugin;
        Place place = new Place(Source.typed(file.name(), ""), 0);
        Mapping block = Mapping.empty(place).with(formats.fileParameter().name(), new Value.Scalar(file.name(), place));
        for (Assignment assignment : assignments) {
            if (!assignment.key().startsWith(kind.key() + ".")) {
                throw assignment
                        .value()
                        .place()
                        .error(file.name() + " is not a scenario, so only keys that start with '" + kind.key()
                                + ".' apply");
            }
        }
        Mapping root = Assignment.applyAll(assignments, Mapping.empty(place).with(kind.key(), block));
        Settings settings =
                (Settings) new SettingsReader(catalog, Topology.numbered(List.of(), List.of()), files, warnings)
                        .value(
                                kind.key(),
                                root.get(kind.key()).orElseThrow(),
                                Type.group(plugin.parameters().toArray(Parameter<?>[]::new)))
                        .value();
        return formats.contentsOf(settings);
    }
}
