package org.hoplab.scenario;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoplab.api.FileFormats;
import org.hoplab.api.Plugin;
import org.hoplab.api.format.FormatHost;
import org.hoplab.api.world.Topology;
import org.hoplab.scenario.text.Place;
import org.hoplab.scenario.text.Source;
import org.hoplab.scenario.text.TextFile;
import org.hoplab.scenario.text.Value;
import org.hoplab.scenario.text.Value.Mapping;

/** A file with no scenario around it, and the installed plugin that recognises it. */
public record LoneFile(Catalog catalog, Kind kind, Plugin plugin, String format, TextFile file) {
    private static final String KEYS = "(?:duration|topology|routing|mobility|traffic)[\"']?\\s*:";
    private static final Pattern YAML_NAME = Pattern.compile("(?is).*\\.ya?ml(\\.gz)?");
    private static final Pattern BLOCK_SCENARIO = Pattern.compile("(?m)^[\"']?" + KEYS);
    private static final Pattern FLOW_SCENARIO = Pattern.compile("\\s*\\{\\s*[\"']?" + KEYS);
    private static final Pattern ANY_SCENARIO = Pattern.compile("[{,\\s][\"']?" + KEYS);
    private static final Pattern ROUTING = Pattern.compile("(?:^|[{,\\s])[\"']?routing[\"']?\\s*:");
    private static final Pattern LIST_OF_LINKS = Pattern.compile("\"(?:links|edges)\"\\s*:\\s*\\[");

    /** Reads a file that may be a scenario. One that starts as a scenario is held to their lower limit of size. */
    public static TextFile open(Source source, InputFiles files, Consumer<String> warnings) {
        return files.read(
                source,
                start -> YAML_NAME.matcher(source.name()).matches()
                        || BLOCK_SCENARIO.matcher(start).find()
                        || FLOW_SCENARIO.matcher(start).lookingAt(),
                warnings);
    }

    /** Whether a file is meant as a scenario, even a faulty one. Without a routing, a format's own mark counts first. */
    public static boolean isScenario(Catalog catalog, TextFile file) {
        String text = file.text();
        boolean looksSo = YAML_NAME.matcher(file.name()).matches()
                || BLOCK_SCENARIO.matcher(text).find()
                || (text.stripLeading().startsWith("{")
                        && !LIST_OF_LINKS.matcher(text).find()
                        && ANY_SCENARIO.matcher(text).find());
        return looksSo && (ROUTING.matcher(text).find() || !new Claims(catalog, file, Optional.empty()).isAnyCertain());
    }

    /**
     * A format that is named or certain comes first. Then come the plugins that read files themselves, since flows and
     * losses are tables of links with more columns, and then the other formats.
     */
    public static LoneFile recognise(Catalog catalog, TextFile file, List<Assignment> assignments) {
        Optional<Value> named = assignments.stream()
                .filter(assignment -> assignment.key().endsWith("." + FormatHost.FORMAT.name()))
                .map(Assignment::value)
                .reduce((earlier, later) -> later);
        Claims claims = new Claims(catalog, file, named);
        Optional<LoneFile> own = named.isPresent() || claims.isAnyCertain()
                ? Optional.empty()
                : readers(catalog)
                        .flatMap(reader ->
                                reader
                                        .formats()
                                        .formatOf(file)
                                        .map(format -> reader.of(catalog, format, file))
                                        .stream())
                        .findFirst();
        return own.or(() -> claims.best().flatMap(claim -> hosted(catalog, claim, file)))
                .orElseThrow(() -> claims.failure("not a scenario, and not a known format. "
                        + readers(catalog)
                                .sorted(Comparator.comparing(Reader::kind))
                                .map(reader -> "For " + reader.kind().key() + ": "
                                        + reader.formats().fileParameter().help() + ".")
                                .collect(Collectors.joining(" "))));
    }

    private record Reader(Kind kind, Plugin plugin) {
        FileFormats formats() {
            return (FileFormats) plugin;
        }

        LoneFile of(Catalog catalog, String format, TextFile file) {
            return new LoneFile(catalog, kind, plugin, format, file);
        }
    }

    /** From the last kind to the first. */
    private static Stream<Reader> readers(Catalog catalog) {
        return Kind.inScenarios().stream()
                .sorted(Comparator.reverseOrder())
                .flatMap(kind -> catalog.plugins(kind).stream()
                        .filter(FileFormats.class::isInstance)
                        .map(plugin -> new Reader(kind, plugin)));
    }

    private static Optional<LoneFile> hosted(Catalog catalog, Claims.Claim claim, TextFile file) {
        return catalog.plugins(claim.kind()).stream()
                .filter(plugin -> plugin instanceof FormatHost host && claim.isFor(host))
                .findFirst()
                .map(host -> new LoneFile(
                        catalog, claim.kind(), host, claim.reading().title(), file));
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
        SettingsReader settings = new SettingsReader(catalog, Topology.numbered(List.of(), List.of()), files, warnings);
        return formats.contentsOf(new HostReader(catalog, settings)
                .read(kind.key(), (Mapping) root.get(kind.key()).orElseThrow(), plugin, List.of()));
    }
}
