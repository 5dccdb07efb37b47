package org.hoplab.testkit;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.api.InputException;
import org.hoplab.api.InputFile;
import org.hoplab.api.RandomStream;
import org.hoplab.api.format.FormatPlugin;
import org.hoplab.api.format.NetworkBuilder;
import org.hoplab.api.format.Reading;
import org.hoplab.api.format.Reading.Fit;
import org.hoplab.api.world.Topology;
import org.hoplab.scenario.Kind;
import org.hoplab.scenario.PluginFault;
import org.hoplab.scenario.Scenario;
import org.hoplab.scenario.text.Source;
import org.hoplab.scenario.text.TextFile;
import org.junit.jupiter.api.Test;

/** What every file format promises. It is tried on a sample, beside the standard formats. {@link #plugin} is its bare
 * name, and {@link #surroundings} gives values to its parameters, such as {@code topology.unit=1km}. */
public abstract class FormatContract extends PluginContract {
    private static final int DAMAGED_SAMPLES = 60;
    private static final String NOISE = "{}[]<>,;:\"# \n-.e0x";

    /** A file for each standard format, and some for none. */
    private static final List<String> OTHER_FILES = List.of(
            "source,target,p\na,b,0.5\n",
            "id,x,y\na,0,0\nb,100,0\n",
            "a b\nb c\n",
            "{\"nodes\": [{\"id\": 1}, {\"id\": 2}], \"links\": [{\"source\": 1, \"target\": 2}]}\n",
            "<graphml><graph><edge source='a' target='b'/></graph></graphml>\n",
            "$node_(0) set X_ 1\n$node_(0) set Y_ 2\n",
            "0.0 1 2 10.0 3 4\n",
            "#",
            "?\n\n");

    private static final String FILE = "sample";

    protected FormatContract() {
        super(Kind.FORMAT);
    }

    /** A small file in the format, with at least two nodes. By default it is {@code sample.txt} among the plugin's scenarios. */
    protected String sample() {
        String resource = "/scenarios/" + plugin() + "/sample.txt";
        try (InputStream in = getClass().getResourceAsStream(resource)) {
            return new String(
                    requireNonNull(in, "override sample(), or add " + resource).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    Scenario read(Lab lab, Stream<String> changes) {
        return read(lab, sample(), Stream.concat(surroundings().stream(), changes));
    }

    /** The file is found by its content, as users will have it. */
    private Scenario read(Lab lab, String content, Stream<String> changes) {
        Reading reading = format(lab)
                .recognise(file(sample(), new ArrayList<>()))
                .orElseThrow(() -> new AssertionError("it does not recognise its sample"));
        String scenario = "duration: 10s\nmac: slotted\nrouting: static\n"
                + (reading.builderType().equals(NetworkBuilder.class)
                        ? "channel: links\ntopology: {file: "
                        : "channel: two-ray\nmobility: {type: trace, file: ")
                + FILE + "}\n";
        String quoted = content.codePoints()
                .mapToObj(c -> String.format(Locale.ROOT, "\\U%08x", c))
                .collect(Collectors.joining("", "\"", "\""));
        return lab.read(scenario + "files: {" + FILE + ": " + quoted + "}\n", changes.toArray(String[]::new));
    }

    private FormatPlugin format(Lab lab) {
        return (FormatPlugin) lab.named(Kind.FORMAT, plugin()).stream()
                .findFirst()
                .orElseThrow(() -> new AssertionError("no format is named " + plugin()));
    }

    private static InputFile file(String content, List<String> warnings) {
        return TextFile.read(Source.typed(FILE, content), warnings::add);
    }

    private static List<Object> facts(Scenario scenario) {
        Topology topology = scenario.topology();
        List<Object> facts =
                new ArrayList<>(List.of(topology.names(), topology.positions(), topology.links(), topology.switches()));
        IntStream.range(0, topology.size())
                .forEach(node -> scenario.movement().paths().apply(node).forEachRemaining(facts::add));
        return facts;
    }

    @Test
    final void readsItsSampleBeforeEveryOtherFormat() {
        Scenario scenario = scenario(lab());

        assertEquals(plugin(), choiceIn(scenario).plugin().name(), "another format fits the sample better");
        assertTrue(scenario.topology().size() >= 2, "the sample gives fewer than two nodes");
    }

    @Test
    final void aFileFromWindowsReadsTheSame() {
        Lab lab = lab();
        String fromWindows = "\uFEFF" + sample().strip().replace("\n", "\r\n") + "\r\n\r\n";

        assertEquals(
                facts(scenario(lab)),
                facts(read(lab, fromWindows, surroundings().stream())),
                "blank lines at the end change what is read");
    }

    @Test
    final void leavesOtherFilesAloneAndSaysNothingOfThem() {
        FormatPlugin format = format(lab());
        List<String> warnings = new ArrayList<>();
        int certain = 0;
        for (String other : OTHER_FILES) {
            try {
                certain += format.recognise(file(other, warnings))
                                .filter(reading -> reading.fit() == Fit.CERTAIN)
                                .isPresent()
                        ? 1
                        : 0;
            } catch (InputException refusal) {
                assertTrue(
                        String.valueOf(refusal.getMessage()).startsWith(FILE + ":"),
                        "a refusal comes from InputFile.error");
            }
        }

        assertTrue(certain <= 1, "it is certain of files in " + certain + " different formats");
        assertEquals(List.of(), warnings, "warnings belong to the reading, not to recognise()");
    }

    /** Any other exception would be shown to users as a fault of the plugin. */
    @Test
    final void aDamagedFileGivesAResultOrAnErrorWithItsLine() {
        Lab lab = lab();
        RandomStream random = new RandomStream(1);
        String sample = sample();
        for (int trial = 0; trial < DAMAGED_SAMPLES; trial++) {
            int at = random.below(sample.length());
            String damaged = sample.substring(0, at)
                    + (trial % 2 == 0 ? "" : NOISE.charAt(random.below(NOISE.length())) + sample.substring(at + 1));
            try {
                assertTrue(
                        read(lab, damaged, surroundings().stream()).topology().size() > 0);
            } catch (InputException e) {
                String message = String.valueOf(e.getMessage());
                assertTrue(
                        Pattern.compile("^(scenario|--set)").matcher(message).find(),
                        () -> "an error comes from InputFile.error, with the file and the line: " + message);
            } catch (PluginFault e) {
                throw new AssertionError("it fails on this file:\n" + damaged, e);
            }
        }
    }
}
