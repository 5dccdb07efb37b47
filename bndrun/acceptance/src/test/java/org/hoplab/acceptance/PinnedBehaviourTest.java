package org.hoplab.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoplab.engine.ResultDocument;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every bundled scenario, and sessions with swaps and failures, against the figures in {@code bndrun/pinned}. A pin says
 * that nothing has changed, not that a figure is right. {@code bndrun/repin} writes them anew.
 */
class PinnedBehaviourTest {
    private static final Path PINS = Project.ROOT.resolve("bndrun/pinned");
    private static final Path SESSIONS = PINS.resolve("sessions");
    private static final boolean RENEWING = Boolean.getBoolean("hoplab.repin");
    private static final List<String> FIGURES = List.of(
            "/fingerprint",
            "/packets",
            "/goodputKbps",
            "/delayMs",
            "/hops",
            "/transmissions",
            "/airtime/dataSeconds",
            "/airtime/controlSeconds",
            "/unstable");

    @TempDir
    Path folder;

    /** Without {@code -Dhoplab.pins=REGEX}, all of them. */
    private static boolean isChosen(String name) {
        return name.matches(System.getProperty("hoplab.pins", ".*"));
    }

    static Stream<String> scenarios() {
        return Project.bundledScenarios().keySet().stream().filter(PinnedBehaviourTest::isChosen);
    }

    static List<String> sessions() throws IOException {
        return namesOf(".gosh").stream().filter(PinnedBehaviourTest::isChosen).toList();
    }

    private static List<String> namesOf(String suffix) throws IOException {
        try (Stream<Path> files = Files.walk(PINS)) {
            return files.map(file -> PINS.relativize(file).toString())
                    .filter(name -> name.endsWith(suffix))
                    .map(name -> name.substring(0, name.length() - suffix.length()))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest(allowZeroInvocations = true)
    @MethodSource("scenarios")
    void aBundledScenarioGivesItsPinnedFigures(String name) throws IOException {
        compare(
                name,
                new ObjectMapper()
                        .valueToTree(
                                ResultDocument.of(Lab.fromClassPath().run(Project.bundled(name)), Optional.empty())));
    }

    @ParameterizedTest(allowZeroInvocations = true)
    @MethodSource("sessions")
    void aSessionGivesItsPinnedFigures(String name) throws IOException {
        Files.copy(SESSIONS.resolve("grid.yaml"), folder.resolve("grid.yaml"));

        compare(
                name,
                Hoplab.run(folder, "shell", PINS.resolve(name + ".gosh").toString())
                        .json());
    }

    @Test
    void everyPinHasItsScenarioOrSession() throws IOException {
        assertThat(Stream.concat(Project.bundledScenarios().keySet().stream(), namesOf(".gosh").stream()))
                .isNotEmpty()
                .containsAll(namesOf(".pin"));
    }

    private static void compare(String name, JsonNode result) throws IOException {
        String figures = FIGURES.stream()
                .map(figure -> figure.substring(1) + " " + result.requiredAt(figure) + "\n")
                .collect(Collectors.joining());
        Path pin = PINS.resolve(name + ".pin");
        if (RENEWING) {
            Files.createDirectories(pin.getParent());
            Files.writeString(pin, figures);
        }
        assertThat(pin)
                .as("if the change is meant, run bndrun/repin and say why in the commit")
                .hasContent(figures);
    }
}
